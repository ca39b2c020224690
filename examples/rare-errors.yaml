# Error against molecules down to 1e-12, by analysis and by importance sampling on particles.
#   ./coopmc run examples/rare-errors.yaml --sampling importance --out rare
# The samples are so dense that one molecule is often seen several times, so Poisson counts would be far too hopeful.
title: Rare errors on a direct link
counts: physical
timing:
  interval: 1 ms
transmitter:
  symbols: 6
receivers:
  positions:
    - (0.6, 0, 0) um
  samples: 30
  step: 6 us
  noise: 1
study:
  detectors: [constant]
  sweep:
    - transmitter.molecules: {from: 150, to: 1150, step: 200}
  figure:
    x: {label: Molecules released for a one}
