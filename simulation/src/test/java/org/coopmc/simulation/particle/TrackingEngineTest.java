package org.coopmc.simulation.particle;

class TrackingEngineTest extends MolecularEngineContract {
  TrackingEngineTest() {
    super(new TrackingEngine(), 1_500);
  }
}
