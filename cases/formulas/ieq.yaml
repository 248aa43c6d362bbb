# yaml-language-server: $schema=../case.schema.json
title: Cahn-Hilliard by invariant energy quadratisation and Crank-Nicolson
description: >-
  The field q stands for the root of the potential plus C. Testing with mu, and the equation of q with q[n+1] + q[n],
  gives the identity. Each step is linear, with a coefficient that varies in space.
model: cahn-hilliard
parameters: { kappa: 0.02, mobility: 0.05 }
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
define: { C: 1 }
scheme:
  name: ieq
  auxiliary:
    q: sqrt(potential(u) + C)
  let:
    v: (3 * u[n] - u[n-1]) / 2
    b: potential'(v) / sqrt(potential(v) + C)
    mu: b * (q[n+1] + q[n]) / 2 - kappa * lap(u[n+1] + u[n]) / 2
  step:
    - (u[n+1] - u[n]) / dt = mobility * lap(mu) + source_u(t + dt / 2)
    - q[n+1] - q[n] = b * (u[n+1] - u[n]) / 2
  modified_energy: integral(kappa / 2 * dot(grad(u[n]), grad(u[n])) + q[n]^2 - C)
  dissipation: dt * mobility * integral(dot(grad(mu), grad(mu)))
checks:
  - id: time-order
    kind: order
    basis: derived
    refine: time
    claimed: 2
    exact: { u: "0.1 + 0.6 * sin(pi*x + 2*t) * cos(pi*y / 1.5) * exp(-t)" }
    cells: [16, 8]
    dt: [0.02, 0.01, 0.005, 0.0025]
    end: 0.4
  - &draws
    id: identity
    kind: energy
    basis: derived
    energy: modified
    law: identity
    cells: [16, 8]
    dt: { min: 1e-3, max: 1e3 }
    steps: 12
    runs: 30
    initial: { u: { min: -1.2, max: 1.2 } }
  - <<: *draws
    id: original-energy
    energy: original
    law: inequality
    expect: refuted
    because: At large steps q drifts away from the root that it stands for, and only the modified energy is bounded.
