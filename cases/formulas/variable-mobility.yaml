# yaml-language-server: $schema=../case.schema.json
title: Cahn-Hilliard with a variable mobility, by convex splitting on finite differences
description: >-
  The mobility is explicit. Since div is the adjoint of grad, testing with mu gives the drop of the energy exactly, as the
  flux's dissipation and three squares.
model:
  fields: [u]
  definitions: { mu: u^3 - u - kappa * lap(u) }
  equations: [dt(u) = div(M(u) * grad(mu))]
  energy: kappa / 2 * dot(grad(u), grad(u)) + (u^2 - 1)^2 / 4
  conserved: { mass: u }
parameters: { kappa: 0.02, M: 0.05 * sqrt((1 - u^2)^2 + 0.04) }
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
scheme:
  name: variable-mobility
  space: differences
  stages: [mu]
  let: { d: "u[n+1] - u[n]" }
  step:
    - d / dt = div(M(u[n]) * grad(mu)) + source_u(t + dt)
    - mu = u[n+1]^3 - u[n] - kappa * lap(u[n+1])
  dissipation: >-
    integral(dt * M(u[n]) * dot(grad(mu), grad(mu)) + kappa / 2 * dot(grad(d), grad(d)) +
    (1 + u[n+1]^2) * d^2 / 2 + (u[n+1]^2 - u[n]^2)^2 / 4)
checks:
  - id: time-order
    kind: order
    basis: derived
    refine: time
    claimed: 1
    exact: { u: "0.1 + 0.6 * sin(pi*x + 2*t) * cos(pi*y / 1.5) * exp(-t)" }
    cells: [16, 8]
    dt: [0.02, 0.01, 0.005, 0.0025]
    end: 0.4
  - id: space-order
    kind: order
    basis: derived
    refine: space
    claimed: 2
    exact: { u: "0.1 + 0.6 * sin(pi*x + 1) * cos(pi*y / 1.5)" }
    cells: [[16, 8], [24, 12], [32, 16], [48, 24]]
    dt: 0.01
    end: 0.1
  - id: identity
    kind: energy
    basis: derived
    law: identity
    cells: [16, 8]
    dt: { min: 1e-3, max: 1e3 }
    steps: 8
    runs: 16
    initial: { u: { min: -1.2, max: 1.2 } }
  - { id: mass, kind: conserved, basis: derived, cells: [16, 8], dt: { min: 1e-3, max: 1 }, steps: 12, runs: 10, initial: { u: { min: -0.9, max: 0.9 } } }
