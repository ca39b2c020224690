# One absorbing receiver at the scale that most papers use.
#   ./coopmc channel examples/absorbing.yaml --plot absorbing.svg
#   ./coopmc analyze examples/absorbing.yaml
#   ./coopmc analyze examples/absorbing.yaml --set 'receivers.surface=20 um/s'
title: One absorbing receiver
medium:
  diffusion: 79.4 um^2/s
transmitter:
  molecules: 100
timing:
  interval: 200 ms
receivers:
  positions:
    - (10, 0, 0) um
  radius: 5 um
  surface: absorbing
  samples: 1   # all that it absorbs in the interval
