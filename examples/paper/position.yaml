# `coopmc reproduce --figure position`. What is not set here is the paper's default.
# Relays 1 and 2 stay put while relay 3 moves straight towards the transmitter.
format: 1
title: The third relay on its way to the transmitter
relays:
  positions:
    - (2, 0, 0.6) um
    - (2, 0, -0.6) um
    - (2, 0.6, 0) um
study:
  detectors: [md-ml, sd-ml, sa-ml]
  sweep:
    - relays.positions.3:
        - (2, 0.6, 0) um
        - (1.6, 0.48, 0) um
        - (1.2, 0.36, 0) um
        - (0.8, 0.24, 0) um
        - (0.4, 0.12, 0) um
