"""Trains a logistic regression on simulated samples, and sets its error beside sample-ml's."""

import numpy as np
import pandas as pd
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

import coopmc

LINK = {
    "medium": {"diffusion": "79.4 um^2/s"},
    "timing": {"interval": "200 ms"},
    "transmitter": {"molecules": 60},
    "receivers": {"positions": ["(10, 0, 0) um"], "radius": "5 um", "surface": "absorbing"},
}


def features(trace: pd.DataFrame) -> pd.DataFrame:
    """Returns each symbol's samples, and the counts of the four symbols before it."""
    counts = trace.groupby("frame")["receiver_1"]
    past = {f"past_{lag}": counts.shift(lag, fill_value=0) for lag in range(1, 5)}
    return trace.filter(regex=r"^receiver_1_\d+$").assign(**past)


training = coopmc.trace(LINK, detector="sample-ml", frames=5000, seed=1)
test = coopmc.trace(LINK, detector="sample-ml", frames=5000, seed=2)
model = make_pipeline(StandardScaler(), LogisticRegression())
model.fit(features(training), training["bit"])

decisions = {"logistic regression": model.predict(features(test)), "sample-ml": test["decision"]}
for name, decided in decisions.items():
    # Errors cluster within a frame, so the interval comes from the scatter between frames.
    by_frame = (test["bit"] != np.asarray(decided)).groupby(test["frame"]).mean()
    print(f"{name:20} {by_frame.mean():.4f} +- {1.96 * by_frame.sem():.4f}")
