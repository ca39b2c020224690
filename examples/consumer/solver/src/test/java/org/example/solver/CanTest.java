package org.example.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.coopmc.optimization.solver.Solution;
import org.junit.jupiter.api.Test;

class CanTest {
  @Test
  void theBestCanIsAsTallAsItIsWide() {
    Solution can = Can.holding(16 * Math.PI);
    assertTrue(can.isMinimum());
    assertArrayEquals(new double[] {2, 4}, can.x(), 1e-4);
  }
}
