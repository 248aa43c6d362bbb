"""u_t = kappa u_xx + u - u^3 on a periodic line: central differences and Heun's method."""
import json
import runpy
import sys

import numpy as np

with open(sys.argv[1]) as file:
    request = json.load(file)
problem = runpy.run_path(request["code"]["python"])  # initial_u(x) and source_u(x, t)
kappa, dt, n = request["parameters"]["kappa"], request["dt"], request["cells"][0]
start, stop = request["domain"]["x"]
h = (stop - start) / n
x = start + h * (np.arange(n) + 0.5)


def rate(u, t):
    laplacian = (np.roll(u, 1) - 2 * u + np.roll(u, -1)) / h**2
    return kappa * laplacian + u - u**3 + problem["source_u"](x, t)


def energy(u):
    slope = (np.roll(u, -1) - u) / h
    return h * np.sum(kappa / 2 * slope**2 + (u**2 - 1) ** 2 / 4)


u = problem["initial_u"](x)
history = [(0, energy(u))]
for step in range(request["steps"]):
    t = step * dt
    first = rate(u, t)
    second = rate(u + dt * first, t + dt)
    u = u + dt / 2 * (first + second)
    history.append((t + dt, energy(u)))

np.savetxt(request["output"], np.c_[x, u], delimiter=",", header="x,u", comments="")
np.savetxt(request["history"], history, delimiter=",", header="time,energy", comments="")
