# yaml-language-server: $schema=../case.schema.json
title: Cahn-Hilliard by a scalar auxiliary variable and BDF2
description: >-
  The number r stands for the root of the bulk energy plus C. Testing with mu gives the identity, since
  2 a (3 a - 4 b + c) = a^2 + (2 a - b)^2 - b^2 - (2 b - c)^2 + (a - 2 b + c)^2. It holds from the second step on.
model: cahn-hilliard
parameters: { kappa: 0.02, mobility: 0.05 }
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
define: { C: 1 }
scheme:
  name: sav-bdf2
  auxiliary:
    r: sqrt(integral(potential(u)) + C)
  let:
    v: 2 * u[n] - u[n-1]
    b: potential'(v) / sqrt(integral(potential(v)) + C)
    mu: r[n+1] * b - kappa * lap(u[n+1])
    w: u[n+1] - v
  step:
    - (3 * u[n+1] - 4 * u[n] + u[n-1]) / (2 * dt) = mobility * lap(mu) + source_u(t + dt)
    - 3 * r[n+1] - 4 * r[n] + r[n-1] = integral(b * (3 * u[n+1] - 4 * u[n] + u[n-1])) / 2
  start:
    - (u[n+1] - u[n]) / dt = mobility * lap(mu) + source_u(t + dt)
    - r[n+1] - r[n] = integral(b * (u[n+1] - u[n])) / 2
  modified_energy: >-
    kappa / 4 * integral(dot(grad(u[n]), grad(u[n])) + dot(grad(v), grad(v))) + (r[n]^2 + (2 * r[n] - r[n-1])^2) / 2 - C
  dissipation: >-
    integral(dt * mobility * dot(grad(mu), grad(mu)) + kappa / 4 * dot(grad(w), grad(w))) + (r[n+1] - 2 * r[n] + r[n-1])^2 / 2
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
    because: At large steps r drifts away from the root that it stands for, and only the modified energy is bounded.
