# yaml-language-server: $schema=../case.schema.json
title: Allen-Cahn by the stabilised semi-implicit Euler method
description: >-
  With d = u[n+1] - u[n], testing with d shows that the energy falls by at least (1 / (M dt) + S - L / 2) |d|^2.
model: allen-cahn
parameters:
  kappa: 0.02
  mobility: 0.8
  # The double well, continued as a parabola so that its curvature lies between -1 and L = 2.
  potential: "abs(u) <= 1 ? (u^2 - 1)^2 / 4 : (abs(u) - 1)^2"
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
scheme: &scheme
  name: stabilised-first-order
  let: { S: 1 }
  step:
    - (u[n+1] - u[n]) / dt = mobility * (kappa * lap(u[n+1]) - potential'(u[n]) - S * (u[n+1] - u[n])) + source_u(t + dt)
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
  - &draws
    id: energy
    kind: energy
    basis: derived
    claim: With S = L / 2 the energy falls at any step.
    cells: [16, 8]
    dt: { min: 1e-3, max: 1e3 }
    steps: 12
    runs: 30
    initial: { u: { min: -1.2, max: 1.2 } }
  - <<: *draws
    id: step-limit
    claim: With S = L / 4 it falls for dt up to 1 / (M (L / 2 - S)), and no further.
    scheme: { <<: *scheme, name: stabilised-first-order-weakly, let: { S: 0.5 } }
    dt: { min: 0.01, max: 10 }
    limit: 2 / mobility
    sharp: 0.05
  - <<: *draws
    id: weakly-stabilised
    claim: With S = L / 4 it falls at any step.
    scheme: { <<: *scheme, name: stabilised-first-order-weakly, let: { S: 0.5 } }
    expect: refuted
    because: In a well a uniform disturbance is multiplied by 1 - L / (1 / (M dt) + S), which is below -1 beyond that limit.
