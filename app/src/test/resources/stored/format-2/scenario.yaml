title: Dense samples, so that physical counts are analysed too
timing: {interval: 0.4 ms}
transmitter: {symbols: 3}
receivers: {positions: ["(0.6, 0, 0) um"], samples: 30, step: 6 us, noise: 1}
study:
  detectors: [constant, sequence]
  sweep:
    - transmitter.molecules: [50, 250]
