# `coopmc reproduce --figure allocation` splits the budget in every way at each point of this sweep,
# and analyses the symbol that follows the bits 101100101. The paper gives neither its bits nor its
# thresholds. What is not set here is the paper's default.
format: 1
title: Two relays share a budget as the first nears the transmitter
relays:
  positions:
    - (2, 0.6, 0) um
    - (2, -0.6, 0) um
  threshold: 8
study:
  detectors: [sd-ml]
  sweep:
    - relays.positions.1:
        - (2, 0.6, 0) um
        - (1.5, 0.45, 0) um
        - (1, 0.3, 0) um
        - (0.5, 0.15, 0) um
      relays.threshold: [8, 9, 11, 9]
