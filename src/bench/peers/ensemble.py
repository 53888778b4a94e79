"""A GEV posterior by emcee, with a vectorised likelihood. Peer.java describes the input and output.

The priors are uniform in the location, the logarithm of the scale, and Hosking's shape from -2 to 1.
The seconds are the processor's. The estimate's cells are the least effective sample size of a
parameter, the median 100-year flood, and the 5 % and 95 % quantiles of the shape.
"""

import sys
import time

import emcee
import numpy as np

WALKERS = 128
STEPS = 2500
BURN_IN = 200

floods = np.loadtxt(sys.argv[1], delimiter=",")


def log_posterior(points):
    location, log_scale, shape = points.T[:, :, None]
    with np.errstate(all="ignore"):
        y = -np.log1p(-shape * (floods - location) * np.exp(-log_scale)) / shape
        total = ((shape - 1) * y - np.exp(-y) - log_scale).sum(axis=1)
    return np.where(np.isfinite(total) & (points[:, 2] > -2) & (points[:, 2] < 1), total, -np.inf)


np.random.seed(1)
scale = floods.std() * np.sqrt(6) / np.pi
centre = np.array([floods.mean() - np.euler_gamma * scale, np.log(scale), -0.05])
start = centre + np.array([0.05 * scale, 0.05, 0.01]) * np.random.randn(WALKERS, 3)
sampler = emcee.EnsembleSampler(WALKERS, 3, log_posterior, vectorize=True)

began = time.process_time()
sampler.run_mcmc(start, BURN_IN + STEPS)
print(time.process_time() - began)

effective = WALKERS * STEPS / sampler.get_autocorr_time(discard=BURN_IN, quiet=True).max()
u, log_alpha, k = sampler.get_chain(discard=BURN_IN, flat=True).T
flood = u + np.exp(log_alpha) * (1 - (-np.log(0.99)) ** k) / k
cells = [effective, np.median(flood), *np.quantile(k, [0.05, 0.95])]
print(",".join(repr(float(cell)) for cell in cells))
