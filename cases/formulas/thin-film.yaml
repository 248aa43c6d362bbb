# yaml-language-server: $schema=../case.schema.json
title: Thin-film growth without slope selection, by a linear stabilised scheme
description: >-
  The curvature of -log(1 + |p|^2) / 2 is at most 1/8, which it reaches at the slope sqrt(3). Testing with the change d of
  the height shows that the energy falls by at least |d|^2 / dt + (A - 1/16) |grad d|^2.
model:
  fields: [u]
  equations: ["dt(u) = -div(grad(u) / (1 + dot(grad(u), grad(u)))) - delta * lap(lap(u))"]
  energy: delta / 2 * lap(u)^2 - log(1 + dot(grad(u), grad(u))) / 2
  conserved: { mass: u }
parameters: { delta: 0.002, A: 0.0625 }
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
scheme:
  name: thin-film
  let:
    flux: grad(u[n]) / (1 + dot(grad(u[n]), grad(u[n])))
  step:
    - (u[n+1] - u[n]) / dt = A * lap(u[n+1] - u[n]) - div(flux) - delta * lap(lap(u[n+1])) + source_u(t + dt)
checks:
  - id: time-order
    kind: order
    basis: derived
    refine: time
    claimed: 1
    parameters: { delta: 0.1 }
    exact: { u: "0.1 + 0.2 * sin(pi*x + 2*t) * cos(pi*y / 1.5) * exp(-t)" }
    cells: [32, 16]
    dt: [0.01, 0.005, 0.0025, 0.00125]
    end: 0.2
  - &draws
    id: energy
    kind: energy
    basis: derived
    cells: [16, 8]
    dt: { min: 1e-3, max: 1e3 }
    steps: 12
    runs: 30
    initial: { u: { min: -1, max: 1 } }
  - <<: *draws
    id: unstabilised
    claim: With A = 0 the energy still falls at any step.
    parameters: { A: 0 }
    expect: refuted
    because: Where the slope is near sqrt(3), the explicit term damps a wave k at the rate k^2 / 8, and a long step overshoots if that is well above delta k^4.
  - { id: mass, kind: conserved, basis: derived, cells: [16, 8], dt: { min: 1e-3, max: 1 }, steps: 12, runs: 10, initial: { u: { min: -0.9, max: 0.9 } } }
