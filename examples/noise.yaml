# Each receiver also counts molecules that nobody sent.
#   ./coopmc analyze examples/noise.yaml
title: Two relays with background noise
relays:
  positions:
    - (2, 0.6, 0) um
    - (2, -0.6, 0) um
  noise: [0.5, 2]   # mean count in an interval; the second relay is in a dirtier place
fusion:
  noise: 1          # in each molecule type that it counts
