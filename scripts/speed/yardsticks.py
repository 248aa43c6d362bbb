"""The NumPy yardsticks: `yardsticks.py explicit|spectral N`. They speak the protocol of allen-cahn.c."""
import sys
import time

import numpy as np
import scipy.fft

n = int(sys.argv[2])
centres = np.arange(n) + 0.5
start = 0.1 + 0.5 * np.sin(0.3 * centres)[None, :] * np.cos(0.2 * centres)[:, None]
KAPPA, DT = 1, 0.1


def explicit():
    """Allen-Cahn by forward Euler, with no temporary arrays."""
    padded = np.pad(start, 1)
    u, around, bulk = padded[1:-1, 1:-1], np.empty((n, n)), np.empty((n, n))
    while True:
        yield u
        padded[0], padded[-1], padded[:, 0], padded[:, -1] = padded[-2], padded[1], padded[:, -2], padded[:, 1]
        np.add(padded[:-2, 1:-1], padded[2:, 1:-1], out=around)
        around += padded[1:-1, :-2]
        around += padded[1:-1, 2:]
        around *= DT * KAPPA
        np.multiply(u, u, out=bulk)
        bulk *= -DT
        bulk += 1 + DT - 4 * DT * KAPPA
        u *= bulk
        u += around


def spectral():
    """Cahn-Hilliard by semi-implicit Euler: two real transforms a step, with the multipliers tabulated."""
    k = 2 * np.pi * scipy.fft.fftfreq(n)
    k2 = k[:, None] ** 2 + k[None, : n // 2 + 1] ** 2
    damping = 1 / (1 + DT * KAPPA * k2**2)
    weight = DT * k2 * damping
    u, modes, force = start, scipy.fft.rfft2(start), np.empty((n, n))
    while True:
        yield u
        np.multiply(u, u, out=force)
        force -= 1
        force *= u
        spectrum = scipy.fft.rfft2(force)
        spectrum *= weight
        modes *= damping
        modes -= spectrum
        u = scipy.fft.irfft2(modes, (n, n))


states = {"explicit": explicit, "spectral": spectral}[sys.argv[1]]()
state = next(states)
for line in sys.stdin:
    began = time.process_time()
    for _ in range(int(line)):
        state = next(states)
    print(time.process_time() - began, np.mean(state**2), flush=True)
