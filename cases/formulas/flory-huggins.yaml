# yaml-language-server: $schema=../case.schema.json
title: Cahn-Hilliard with a Flory-Huggins energy, by convex splitting
description: >-
  The logarithms are convex and implicit, and the rest of the potential is concave and explicit, so the energy falls at
  any step. A step is the minimum of a convex functional whose slope is infinite at u = -1 and 1, so it lies between them.
model: cahn-hilliard
parameters:
  kappa: 0.02
  mobility: 0.05
  potential: entropy(u) - theta / 2 * u^2
define:
  theta: 3
  entropy: (1 + u) * log(1 + u) + (1 - u) * log(1 - u)
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
scheme: &scheme
  name: flory-huggins
  space: differences
  stages: [mu]
  let: { v: "u[n+1]" }
  step:
    - (u[n+1] - u[n]) / dt = mobility * lap(mu) + source_u(t + dt)
    - mu = entropy'(v) - theta * u[n] - kappa * lap(u[n+1])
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
  - id: energy
    kind: energy
    basis: derived
    cells: [16, 8]
    dt: { min: 1e-3, max: 1e3 }
    steps: 12
    runs: 30
    initial: { u: { min: -0.99, max: 0.99 } }
  - &draws
    id: bounds
    kind: conserved
    basis: derived
    quantity: maximum(abs(u))
    bounds: [null, 1]
    cells: [16, 8]
    dt: { min: 1e-3, max: 1e3 }
    steps: 12
    runs: 30
    initial: { u: { min: -0.99, max: 0.99 } }
  - <<: *draws
    id: explicit-logarithm
    claim: The solution also stays between -1 and 1 if the logarithms are explicit.
    scheme: { <<: *scheme, name: flory-huggins-linear, let: { v: "u[n]" } }
    expect: refuted
    because: The step is then linear and knows no bound. As dt grows, it multiplies the longest wave by about (theta - entropy'') / (kappa k^2).
