# Error against the distance to an absorbing receiver.
#   ./coopmc run examples/error-vs-distance.yaml --engine none --out distance
title: Error against distance
medium:
  diffusion: 79.4 um^2/s
transmitter:
  molecules: 100
timing:
  interval: 500 ms
receivers:
  positions:
    - (10, 0, 0) um
  radius: 5 um
  surface: absorbing
  samples: 1
study:
  detectors: [constant, ml]
  sweep:
    - receivers.positions.1.x: {from: 10 um, to: 18 um, step: 1 um}
  figure:
    x: {label: Distance to the receiver's centre (µm)}
