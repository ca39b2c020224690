# Error against the number of relays, spaced evenly on a ring around the fusion centre.
# They share one budget of molecules, so each releases fewer as there are more.
#   ./coopmc run examples/error-vs-relays.yaml --engine none --out relays
title: Error against the number of relays
relays:
  ring: {centre: (2, 0, 0) um, radius: 0.6 um}
study:
  detectors: [md-ml, sd-ml, majority]
  sweep:
    - relays.count: {from: 1, to: 6, step: 1}
