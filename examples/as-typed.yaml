# The link of three-relays.yaml, spelled as people type it or paste it from a paper.
# Both files give the same results.
Title: Three relays on a ring
Medium:
  Diffusion: 5×10⁻⁹ m² s⁻¹
Transmitter:
  Molecules: 10,000
Relays:
  Positions: [(2, 0.6, 0) µm, (2000, −300, 519.6) nm, (2; −0,3; −0,5196) μm]
  Radius: 2e-7m
  Threshold: Auto
timing.report: 300 µs
