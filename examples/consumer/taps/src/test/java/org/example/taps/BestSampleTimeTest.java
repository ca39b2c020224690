package org.example.taps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.coopmc.channel.Medium;
import org.coopmc.channel.Sphere;
import org.coopmc.channel.Vector3;
import org.junit.jupiter.api.Test;

class BestSampleTimeTest {
  @Test
  void aSmallReceiverPeaksAtDistanceSquaredOverSixD() {
    Sphere receiver = new Sphere(new Vector3(3e-6, 0, 0), 1e-8);
    assertEquals(300, BestSampleTime.microseconds(Medium.still(5e-9), receiver));
  }

  @Test
  void nothingElseOfCoopmcComesAlong() {
    assertThrows(
        ClassNotFoundException.class, () -> Class.forName("org.coopmc.detectors.Detector"));
    assertThrows(
        ClassNotFoundException.class, () -> Class.forName("com.fasterxml.jackson.core.JsonParser"));
  }
}
