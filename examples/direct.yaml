# The textbook link: one passive receiver, whose counts reach the decision without error.
#   ./coopmc analyze examples/direct.yaml
#   ./coopmc simulate examples/direct.yaml
title: One passive receiver
timing:
  interval: 1.3 ms
receivers:
  positions:
    - (2, 0, 0) um
  samples: 5
  step: 100 us
