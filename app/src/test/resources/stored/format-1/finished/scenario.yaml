title: A finished run
transmitter: {symbols: 4}
relays: {positions: ["(2, 0.6, 0) um"]}
study:
  detectors: [sd-ml]
  sweep:
    - transmitter.molecules: [4000, 8000]
