# Panels (b) to (d) of `coopmc reproduce --figure samples`. What is not set here is the paper's
# default. The report phase stays 0.3 ms long, so more samples lie closer together.
format: 1
title: Three relays, with more and more samples at the fusion centre
relays:
  positions:
    - (2, 0.6, 0) um
    - (2, -0.3, 0.5196) um
    - (2, -0.3, -0.5196) um
study:
  detectors: [md-ml, sd-ml, sa-ml, majority, sd-constant, sa-constant]
  sweep:
    - fusion.samples: [2, 5, 10, 15, 20, 30, 50]
