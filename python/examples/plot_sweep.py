"""Plots error against molecules with matplotlib, into sweep.png."""

import tempfile

import matplotlib.pyplot as plt
import numpy as np

import coopmc

LINK = {
    "medium": {"diffusion": "79.4 um^2/s"},
    "timing": {"interval": "200 ms"},
    "receivers": {"positions": ["(10, 0, 0) um"], "radius": "5 um", "surface": "absorbing"},
    "study": {
        "detectors": ["constant", "ml"],
        "sweep": [{"transmitter.molecules": np.geomspace(20, 500, 8).round()}],
    },
}

with tempfile.TemporaryDirectory() as folder:
    table = coopmc.run(LINK, out=folder, engine="none")

figure, axes = plt.subplots(figsize=(4.5, 3.4), layout="constrained")
for detector, rows in table.groupby("detector"):
    molecules = rows["transmitter.molecules_si"]
    axes.loglog(molecules, rows["error_probability"], "o-", label=detector)
    axes.fill_between(molecules, rows["ci_low"], rows["ci_high"], alpha=0.3)
axes.set(xlabel="Molecules for a one", ylabel="Error probability")
axes.set_xticks([20, 50, 100, 200, 500], ["20", "50", "100", "200", "500"])
axes.tick_params(axis="x", which="minor", labelbottom=False)
axes.legend()
figure.savefig("sweep.png", dpi=200)
