# `coopmc reproduce --figure map` splits the budget among these relays in every way, and analyses
# the symbol that follows the bits 101100101. The paper drew the positions at random, and relays 1
# and 2 overlap. What is not set here is the paper's default.
format: 1
title: Three scattered relays share a budget
relays:
  positions:
    - (1.915, 0.58, 0) um
    - (1.827, 0.579, 0) um
    - (1.265, 0.328, 0) um
  threshold: 10
study:
  detectors: [sd-ml]
