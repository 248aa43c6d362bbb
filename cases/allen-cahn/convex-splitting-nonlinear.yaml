# yaml-language-server: $schema=../case.schema.json
title: Allen-Cahn by nonlinear convex splitting
model: allen-cahn
scheme: allen-cahn/convex-splitting-nonlinear
parameters: { kappa: 0.02, mobility: 1.5 }
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
define:
  wave: 0.1 * cos(3*t) + 0.6 * sin(pi*x + t) * cos(pi*y / 1.5) * cos(2*t)
checks:
  - id: time-order
    kind: order
    basis: derived
    refine: time
    claimed: 1
    exact: { u: wave }
    cells: [20, 15]
    dt: [0.01, 0.005, 0.0025, 0.00125]
    end: 0.5
  - id: space-order
    kind: order
    basis: derived
    refine: space
    claimed: 2
    norms: [L2, Linf, H1]
    exact: { u: wave }
    cells: [[12, 9], [20, 15], [32, 24], [48, 36]]
    dt: 0.005
    end: 0.25
  - id: order-3d
    kind: order
    basis: derived
    refine: space
    claimed: 2
    domain: { x: [0, 2], y: [0, 2], z: [0, 2], boundary: { x: no-flux, y: periodic, z: periodic } }
    norms: [L2]
    exact: { u: "0.1 + 0.6 * cos(pi*x / 2) * sin(pi*y + t) * cos(pi*z - 2*t)" }
    cells: [8, 12, 18, 27]
    dt: 0.005
    end: 0.02
  - id: energy
    kind: energy
    basis: stated
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Theorem 2
    cells: [20, 15]
    dt: { min: 1e-5, max: 1e5 }
    steps: 20
    initial: { u: { min: -3, max: 3 } }
    vary: { kappa: { min: 0.002, max: 0.2 }, mobility: { min: 0.15, max: 15 } }
  - id: maximum-principle
    kind: conserved
    basis: derived
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Remark 1, for the continuous flow
    quantity: maximum(abs(u))
    bounds: [null, 1]
    cells: [20, 15]
    dt: { min: 1e-5, max: 1e3 }
    steps: 20
    initial: { u: { min: -1, max: 1 } }
    vary: { kappa: { min: 0.002, max: 0.2 }, mobility: { min: 0.15, max: 15 } }
    runs: 30
  - id: speed
    kind: bench
    cells: 128
    dt: 0.01
    steps: 5
    initial: { u: "0.1 + 0.6 * sin(3*pi*x) * cos(2*pi*y)" }
