# yaml-language-server: $schema=../case.schema.json
title: Cahn-Hilliard by the secant scheme
description: >-
  The force is the difference quotient of the potential, so testing with mu gives the change of the energy itself, exactly.
  The solution is unique for dt below 8 kappa / M.
model: cahn-hilliard
parameters: { kappa: 0.02, mobility: 0.05 }
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
scheme: &scheme
  name: secant
  stages: [mu]
  let:
    force: (potential(u[n+1]) - potential(u[n])) / (u[n+1] - u[n])
  step:
    - (u[n+1] - u[n]) / dt = mobility * lap(mu) + source_u(t + dt / 2)
    - mu = force - kappa * lap(u[n+1] + u[n]) / 2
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
    law: identity
    cells: [16, 8]
    dt: { min: 1e-3, max: 3 }
    steps: 12
    runs: 30
    initial: { u: { min: -1.2, max: 1.2 } }
  - <<: *draws
    id: midpoint
    claim: The identity also holds with the force at the midpoint.
    scheme: { <<: *scheme, name: midpoint, let: { force: "potential'((u[n+1] + u[n]) / 2)" } }
    expect: refuted
    because: For the quartic well the two forces differ by (u[n+1] + u[n]) (u[n+1] - u[n])^2 / 8.
  - { id: mass, kind: conserved, basis: derived, cells: [16, 8], dt: { min: 1e-3, max: 1 }, steps: 12, runs: 10, initial: { u: { min: -0.9, max: 0.9 } } }
