"""GEV fits by SciPy, whose shape has Hosking's sign. Peer.java describes the input and output."""

import sys
import time

import numpy as np
from scipy.stats import genextreme

# The Gumbel fit by moments of standardized values. A shape of exactly 0 would give the
# Nelder-Mead search a first step too short to be of use.
SCALE = np.sqrt(6) / np.pi
LOCATION = -np.euler_gamma * SCALE
SHAPE = -0.1

samples = np.loadtxt(sys.argv[1], delimiter=",")
means = samples.mean(axis=1)
deviations = samples.std(axis=1, ddof=1)
standardized = (samples - means[:, None]) / deviations[:, None]

began = time.perf_counter()
fits = [genextreme.fit(z, SHAPE, loc=LOCATION, scale=SCALE) for z in standardized]
print(time.perf_counter() - began)

for x, mean, deviation, (shape, location, scale) in zip(samples, means, deviations, fits):
    raw = (shape, mean + deviation * location, deviation * scale)
    cells = [-genextreme.nnlf(raw, x), genextreme.ppf(0.99, *raw), shape, shape]
    print(",".join(repr(float(cell)) for cell in cells) if np.isfinite(cells).all() else "failed")
