"""The yardstick for finite elements: `poisson.py N` assembles and solves a P1 Poisson problem with SciPy's splu.

A step goes from the triangles to the solution. It speaks the protocol of yardstick.h.
"""
import sys
import time

import numpy as np
import scipy.sparse
import scipy.sparse.linalg

n = int(sys.argv[1])
y, x = (grid.ravel() for grid in np.mgrid[0 : n + 1, 0 : n + 1] / n)
a = (np.arange(n)[:, None] * (n + 1) + np.arange(n)).ravel()
triangles = np.concatenate([np.c_[a, a + 1, a + n + 2], np.c_[a, a + n + 2, a + n + 1]])
inner = np.flatnonzero((x > 0) & (x < 1) & (y > 0) & (y < 1))


def solve():
    """-lap u + u = 1, with the mass at the centroid's quadrature point."""
    ex, ey = (np.roll(v[triangles], -1, 1) - np.roll(v[triangles], 1, 1) for v in (x, y))
    area = (ex[:, 0] * ey[:, 1] - ex[:, 1] * ey[:, 0]) / 2
    local = (ex[:, :, None] * ex[:, None, :] + ey[:, :, None] * ey[:, None, :]) / (4 * area[:, None, None])
    local += area[:, None, None] / 9
    rows, columns = np.repeat(triangles, 3, 1).ravel(), np.tile(triangles, 3).ravel()
    matrix = scipy.sparse.csc_matrix((local.ravel(), (rows, columns)))[inner][:, inner]
    load = np.bincount(triangles.ravel(), np.repeat(area / 3, 3))
    u = np.zeros(x.size)
    # The ordering for a symmetric pattern, which fills in less here than the default.
    u[inner] = scipy.sparse.linalg.splu(matrix, permc_spec="MMD_AT_PLUS_A").solve(load[inner])
    return u


for line in sys.stdin:
    began = time.process_time()
    for _ in range(int(line)):
        solution = solve()
    print(time.process_time() - began, np.mean(solution**2), flush=True)
