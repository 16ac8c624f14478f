"""The peer of unbinned-fit.hsx: writes the events to a file, then fits them with iminuit."""
import sys
import time

import numpy as np
from iminuit import Minuit

random = np.random.default_rng(1)
mass = np.concatenate([random.normal(5, 0.3, 200_000), random.exponential(4, 870_000)])
mass = mass[mass < 10].round(6)
np.savetxt(sys.argv[1], mass, fmt="%.6f", header="mass", comments="")


def cost(signal, mean, sigma, background, life):
    peak = signal / (sigma * np.sqrt(2 * np.pi)) * np.exp(-0.5 * ((mass - mean) / sigma) ** 2)
    density = peak + background / life * np.exp(-mass / life)
    return 2 * (signal + background * -np.expm1(-10 / life) - np.log(density).sum())


cost.errordef = 1
for with_minos in (False, True):
    start = time.perf_counter()
    fit = Minuit(cost, 150_000, 4.9, 0.4, 800_000, 3.5).migrad().hesse()
    if with_minos:
        fit.minos()
    seconds = time.perf_counter() - start
    sigma = f"{fit.values['sigma']:.6f} +- {fit.errors['sigma']:.6f}"
    print(f"iminuit, minos {with_minos:d}: {seconds:6.2f} s, sigma {sigma}")
