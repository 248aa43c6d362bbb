# yaml-language-server: $schema=../case.schema.json
title: Allen-Cahn by forward Euler
model: allen-cahn
scheme: allen-cahn/explicit-euler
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
    dt: 0.5 * h^2
    end: 0.25
  - id: dirichlet-order
    kind: order
    basis: derived
    refine: space
    claimed: 2
    domain: { x: [0, 2], y: [0, 1.5], boundary: dirichlet }
    exact: { u: "0.6 * sin(2*x + 3*t + 1) * cos(1.5*y - 0.4)" }
    cells: [[32, 24], [48, 36], [72, 54], [108, 81]]
    dt: 2 * h^2
    end: 0.25
  - id: order-3d
    kind: order
    basis: derived
    refine: space
    claimed: 2
    domain: { x: [0, 2], y: [0, 2], z: [0, 2], boundary: { x: no-flux, y: dirichlet, z: periodic } }
    norms: [L2]
    exact: { u: "0.1 + 0.6 * cos(pi*x / 2) * sin(pi*y + t) * cos(pi*z - 2*t)" }
    cells: [8, 12, 18, 27]
    dt: 0.5 * h^2
    end: 0.02
  - id: stable-step
    kind: energy
    basis: derived
    source: The bound from the stiffest mode at the bottom of a well, derived in docs/families/gradient-flows.md
    domain: { x: [0, 2], y: [0, 2], boundary: periodic }
    parameters:
      # The double well, continued by parabolas: |f''| <= 2 for every u, so the bound holds for any state.
      potential: "abs(u) < 1 ? (u^2 - 1)^2 / 4 : (abs(u) - 1)^2"
    limit: 2 / (mobility * (kappa * 8 / h^2 + 2))
    sharp: 0.02
    cells: 16
    dt: { min: 1e-7, max: 10 }
    steps: 500
    initial: { u: { min: -1, max: 1 } }
  - id: maximum-principle
    kind: conserved
    basis: derived
    quantity: maximum(abs(u))
    bounds: [null, 1]
    cells: [20, 15]
    dt: { min: 1e-7, max: 1 / (mobility * (kappa * 8 / h^2 + 2)) }
    steps: 20
    initial: { u: { min: -1, max: 1 } }
    vary: { kappa: { min: 0.002, max: 0.2 }, mobility: { min: 0.15, max: 15 } }
    runs: 30
  - id: speed
    kind: bench
    cells: 128
    dt: 1 / (mobility * (kappa * 8 / h^2 + 2))
    steps: 400
    initial: { u: "0.1 + 0.6 * sin(3*pi*x) * cos(2*pi*y)" }
