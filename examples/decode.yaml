# The link on which counts.csv and counts-spreadsheet.csv were simulated.
#   ./coopmc decode examples/decode.yaml examples/counts.csv
title: Recorded counts from two relays
relays:
  positions:
    - (2, 0.6, 0) um
    - (2, -0.6, 0) um
  threshold: 7      # what the relays really used, which the detectors must know
fusion:
  threshold: 10
