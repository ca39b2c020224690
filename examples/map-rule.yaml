# Ones are rare, so weighing the likelihoods by their priors lowers the error.
#   ./coopmc analyze examples/map-rule.yaml
#   ./coopmc analyze examples/map-rule.yaml --set fusion.rule=ml
title: Rare ones with the MAP rule
transmitter:
  p1: 0.1
relays:
  positions:
    - (2, 0.6, 0) um
    - (2, -0.6, 0) um
fusion:
  rule: map
