# Error against the molecules released for a one, on logarithmic axes.
#   ./coopmc run examples/error-vs-molecules.yaml --engine none --out molecules
title: Error against molecules
receivers:
  positions:
    - (2, 0, 0) um
  step: 100 us
study:
  detectors: [constant, ml]
  sweep:
    - transmitter.molecules: {from: 1e3, to: 1e5, points: 12, scale: log}
  figure:
    x: {label: Molecules released for a one}
