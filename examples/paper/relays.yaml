# `coopmc reproduce --figure relays`. What is not set here is the paper's default.
# The relays lie on a ring around the fusion centre, and share one budget of 2000 molecules.
format: 1
title: One to six relays on a ring
relays:
  positions:
    - (2, 0.6, 0) um
    - (2, -0.6, 0) um
    - (2, 0.3, 0.5196) um
    - (2, -0.3, -0.5196) um
    - (2, -0.3, 0.5196) um
    - (2, 0.3, -0.5196) um
study:
  detectors: [md-ml, sd-ml, sa-ml, majority, sd-constant, sa-constant]
  sweep:
    - relays.count: [1, 2, 3, 4, 5, 6]
