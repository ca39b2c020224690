format: 1
title: Every key that needs no other file
medium:
  diffusion: 4.5e-9 m^2/s
  flow: (200, 0, -50) um/s
  degradation: 40 1/s
timing:
  transmit: 0.9 ms
  report: 0.3 ms
transmitter:
  position: (0.1, 0, 0) um
  molecules: 9000
  p1: 0.4
  symbols: 4
relays:
  positions:
    - (2, 0.6, 0) um
    - (1.7, -0.5, 0) um
    - (2, 0, 0.7) um
  count: 2
  radius: [0.2 um, 180 nm, 0.2 um]
  samples: 6
  step: 90 us
  threshold: [7, 9, 7]
  budget: 1500
  allocation: [900, 600]
  gain: auto
  diffusion: 5e-9 m^2/s
  noise: 0.3
  bounds: ["(0.5, -1, -1) um", "(2.5, 1, 1) um"]
fusion:
  position: (2.1, 0, 0) um
  radius: 0.22 um
  samples: 8
  step: 30 us
  threshold: auto
  votes: 1
  rule: map
  noise: 0.2
study:
  detectors: [md-ml, sa-ml, sd-constant]
  sweep:
    - {timing.report: [0.3 ms, 0.4 ms], fusion.samples: [8, 12]}
