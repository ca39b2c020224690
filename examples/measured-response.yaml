# The first hop comes from a file. Here it stands for a reflecting wall at x = -0.5 um,
# behind the transmitter; your own file can come from any simulator or experiment.
#   ./coopmc analyze examples/measured-response.yaml
#   ./coopmc simulate examples/measured-response.yaml --engine poisson
title: Two relays before a reflecting wall
relays:
  positions:
    - (2, 0.6, 0) um
    - (2, -0.6, 0) um
  response: measured-response.csv   # relative to this file
