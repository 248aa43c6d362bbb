# yaml-language-server: $schema=../case.schema.json
title: Allen-Cahn by a stabilised implicit-explicit Runge-Kutta method of two stages
description: >-
  The order is 2 for both roots gamma = 1 +- 1 / sqrt(2). Solve the stages for the chemical potential at u[n] and at U, and test
  these with a = U - u[n] and b = u[n+1] - U. With K = S - kappa lap, the energy then falls by at least a positive form over
  M dt, plus (a, K a) / 2 + (2 gamma^2 - 1/2) (b, K b) - (L - S) (|a|^2 + |b|^2) / 2. For the larger root and S = L / 2 that is positive.
model: allen-cahn
parameters:
  kappa: 0.02
  mobility: 0.8
  # The double well, continued as a parabola so that its curvature lies between -1 and L = 2.
  potential: "abs(u) <= 1 ? (u^2 - 1)^2 / 4 : (abs(u) - 1)^2"
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
scheme: &scheme
  name: imex-runge-kutta
  stages: [U]
  let: &let
    S: 1
    gamma: 1 + 1 / sqrt(2)
    delta: 1 - 1 / (2 * gamma)
    A: mobility * (kappa * lap(u) - S * u)
    B: mobility * (S * u - potential'(u))
    B0: B(u[n]) + source_u(t)
    B1: B(U) + source_u(t + gamma * dt)
  step:
    - U = u[n] + gamma * dt * (A(U) + B0)
    - u[n+1] = u[n] + dt * ((1 - gamma) * A(U) + gamma * A(u[n+1]) + delta * B0 + (1 - delta) * B1)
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
    id: energy
    kind: energy
    basis: derived
    cells: [16, 8]
    dt: { min: 1e-3, max: 1e3 }
    steps: 12
    runs: 30
    initial: { u: { min: -1.2, max: 1.2 } }
  - <<: *draws
    id: smaller-root
    claim: The energy also falls at any step for the smaller root, which is the more accurate.
    scheme: { <<: *scheme, name: imex-runge-kutta-smaller-root, let: { <<: *let, gamma: 1 - 1 / sqrt(2) } }
    expect: refuted
    because: Then 2 gamma^2 - 1/2 is negative. As dt grows, a uniform disturbance of a well is multiplied by 1 / gamma^2 - 1, or 10.7.
