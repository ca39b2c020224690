package org.coopmc.simulation;

class PoissonEngineContractTest extends EngineContract {
  PoissonEngineContractTest() {
    super(Engines.POISSON);
  }
}
