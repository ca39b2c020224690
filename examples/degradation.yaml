# Molecules decay with a half-life of ln 2 / 800 s, about 0.87 ms. Fewer arrive, and far
# fewer linger into later symbols.
#   ./coopmc analyze examples/degradation.yaml
title: Two relays with degradation
medium:
  degradation: 800 1/s
relays:
  positions:
    - (2, 0.6, 0) um
    - (2, -0.6, 0) um
