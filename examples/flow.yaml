# A current carries the molecules towards the relays, and sweeps old ones away.
#   ./coopmc analyze examples/flow.yaml
title: Two relays in a current
medium:
  flow: (1.5, 0, 0) mm/s
relays:
  positions:
    - (2, 0.6, 0) um
    - (2, -0.6, 0) um
