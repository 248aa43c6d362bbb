# yaml-language-server: $schema=../case.schema.json
title: The phase-field crystal by convex splitting
description: >-
  The energy is a convex functional less the integral of |grad u|^2, which is convex too. With the first implicit and
  the second explicit, the energy falls at any step.
model:
  fields: [u]
  definitions: { mu: u^3 + (1 - epsilon) * u + 2 * lap(u) + lap(lap(u)) }
  equations: [dt(u) = M * lap(mu)]
  energy: u^4 / 4 + (1 - epsilon) / 2 * u^2 - dot(grad(u), grad(u)) + lap(u)^2 / 2
  conserved: { mass: u }
parameters: { epsilon: 0.25, M: 0.8 }
domain: { x: [0, 8 * pi], y: [0, 4 * pi], boundary: periodic }
scheme: &scheme
  name: phase-field-crystal
  stages: [mu]
  let: { cubic: "u[n+1]^3" }
  step:
    - (u[n+1] - u[n]) / dt = M * lap(mu) + source_u(t + dt)
    - mu = cubic + (1 - epsilon) * u[n+1] + 2 * lap(u[n]) + lap(lap(u[n+1]))
checks:
  - id: time-order
    kind: order
    basis: derived
    refine: time
    claimed: 1
    exact: { u: "0.1 + 0.6 * sin(x/2 + 2*t) * cos(y/2) * exp(-t)" }
    cells: [16, 8]
    dt: [0.02, 0.01, 0.005, 0.0025]
    end: 0.4
  - &draws
    id: energy
    kind: energy
    basis: derived
    cells: [16, 8]
    dt: { min: 1e-3, max: 1e3 }
    steps: 12
    runs: 30
    initial: { u: { min: -1.5, max: 1.5 } }
  - <<: *draws
    id: explicit-cubic
    claim: The energy also falls at any step if the cubic is explicit.
    scheme: { <<: *scheme, name: phase-field-crystal-linear, let: { cubic: "u[n]^3" } }
    expect: refuted
    because: As dt grows, a long wave on a uniform state u is multiplied by -3 u^2 / (1 - epsilon), which is below -1 from |u| = 1/2 on.
  - { id: mass, kind: conserved, basis: derived, cells: [16, 8], dt: { min: 1e-3, max: 1 }, steps: 12, runs: 10, initial: { u: { min: -0.9, max: 0.9 } } }
