# Panel (a) of `coopmc reproduce --figure samples`. What is not set here is the paper's default.
# The report phase stays 0.3 ms long, so more samples lie closer together.
format: 1
title: One relay, with more and more samples at the fusion centre
relays:
  positions:
    - (2, 0.6, 0) um
study:
  detectors: [sd-ml, sa-ml]
  sweep:
    - fusion.samples: [2, 5, 10, 15, 20, 30, 50]
