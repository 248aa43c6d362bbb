# yaml-language-server: $schema=../case.schema.json
title: Allen-Cahn by semi-implicit BDF2 with a stabiliser of second order
description: >-
  With d = u[n+1] - u[n], testing with d shows that the modified energy falls by at least
  (1 / (M dt) + A dt - 3 L / 2) |d|^2. That is positive at any step if A is 9 M L^2 / 16 or more.
model: allen-cahn
parameters:
  kappa: 0.02
  mobility: 0.8
  # The double well, continued as a parabola so that its curvature lies between -1 and L = 2.
  potential: "abs(u) <= 1 ? (u^2 - 1)^2 / 4 : (abs(u) - 1)^2"
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
scheme: &scheme
  name: stabilised-second-order
  let: { L: 2, A: 9 * mobility * L^2 / 16 }
  step:
    - >-
      (3 * u[n+1] - 4 * u[n] + u[n-1]) / (2 * dt) = source_u(t + dt) +
      mobility * (kappa * lap(u[n+1]) - 2 * potential'(u[n]) + potential'(u[n-1]) - A * dt * (u[n+1] - u[n]))
  start:
    - (u[n+1] - u[n]) / dt = mobility * (kappa * lap(u[n+1]) - potential'(u[n]) - L * (u[n+1] - u[n])) + source_u(t + dt)
  modified_energy: energy[n] + (1 / (4 * mobility * dt) + L / 2) * integral((u[n] - u[n-1])^2)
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
    id: modified-energy
    kind: energy
    basis: derived
    energy: modified
    cells: [16, 8]
    dt: { min: 1e-3, max: 1e3 }
    steps: 12
    runs: 30
    initial: { u: { min: -1.2, max: 1.2 } }
  - <<: *draws
    id: unstabilised
    claim: With A = 0 the modified energy still falls at any step.
    scheme: { <<: *scheme, name: unstabilised-second-order, let: { L: 2, A: 0 } }
    expect: refuted
    because: The bound then needs M dt <= 2 / (3 L), and a uniform disturbance of a well grows from M dt = 4 / (3 L) on.
