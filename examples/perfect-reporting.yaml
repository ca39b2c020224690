# The spheres of three-relays.yaml, with the same samples and interval, as a direct link:
# their counts reach the decision without error. Run both to see what the second hop costs.
# Compare majority with vote, and md-ml with ml.
#   ./coopmc analyze examples/three-relays.yaml
#   ./coopmc analyze examples/perfect-reporting.yaml
title: Three receivers with perfect reporting
timing:
  interval: 1.3 ms   # the relays' transmit and report together
receivers:
  positions:
    - (2, 0.6, 0) um
    - (2, -0.3, 0.5196) um
    - (2, -0.3, -0.5196) um
  samples: 5
  step: 100 us
