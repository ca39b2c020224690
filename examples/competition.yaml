# Two absorbing spheres compete for molecules. The second stands behind the first, in its shadow.
# Compare their taps with those of each sphere alone:
#   ./coopmc channel examples/competition.yaml
#   ./coopmc channel examples/competition.yaml --set 'receivers.positions=[(10, 0, 0) um]'
#   ./coopmc channel examples/competition.yaml --set 'receivers.positions=[(22, 0, 0) um]'
title: Two absorbing receivers compete
medium:
  diffusion: 79.4 um^2/s
transmitter:
  molecules: 100
timing:
  interval: 1 s
receivers:
  positions:
    - (10, 0, 0) um
    - (22, 0, 0) um
  radius: 5 um
  surface: absorbing
  samples: 1
