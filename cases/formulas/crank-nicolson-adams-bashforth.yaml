# yaml-language-server: $schema=../case.schema.json
title: Allen-Cahn by Crank-Nicolson with Adams-Bashforth
description: >-
  With d = u[n+1] - u[n], testing with d shows that the modified energy falls by at least (1 / (M dt) - L) |d|^2.
  The first step takes u[n-1] = u[n], which costs no order.
model: allen-cahn
parameters:
  kappa: 0.02
  mobility: 0.8
  # The double well, continued as a parabola so that its curvature lies between -1 and L = 2.
  potential: "abs(u) <= 1 ? (u^2 - 1)^2 / 4 : (abs(u) - 1)^2"
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
define: { L: 2 }
scheme:
  name: crank-nicolson-adams-bashforth
  let:
    force: (3 * potential'(u[n]) - potential'(u[n-1])) / 2
  step:
    - (u[n+1] - u[n]) / dt = mobility * (kappa * lap(u[n+1] + u[n]) / 2 - force) + source_u(t + dt / 2)
  modified_energy: energy[n] + L / 4 * integral((u[n] - u[n-1])^2)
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
  - id: step-limit
    kind: energy
    basis: derived
    energy: modified
    limit: 1 / (mobility * L)
    sharp: 0.05
    cells: [16, 8]
    dt: { min: 1e-3, max: 2 }
    steps: 30
    runs: 30
    initial: { u: { min: -1.2, max: 1.2 } }
  - id: any-step
    kind: energy
    basis: derived
    energy: modified
    cells: [16, 8]
    dt: { min: 1e-3, max: 1e3 }
    steps: 12
    runs: 30
    initial: { u: { min: -1.2, max: 1.2 } }
    expect: refuted
    because: A uniform disturbance of a well follows Adams-Bashforth for y' = -M L y, which is unstable beyond M L dt = 1.
