# yaml-language-server: $schema=../case.schema.json
title: Cahn-Hilliard by ETDRK4
model: cahn-hilliard
scheme: cahn-hilliard/etdrk4
parameters: { kappa: 0.05, mobility: 0.05 }
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
define:
  wave: 0.1 * cos(3*t) + 0.6 * sin(pi*x + t) * cos(pi*y / 1.5) * cos(2*t)
  # Analytic, with every mode present; steady, so that the step adds no error.
  ripple: 0.8 * tanh(0.2 + 0.6 * sin(pi*x) + 0.4 * cos(pi*y / 1.5))
checks:
  - id: time-order
    kind: order
    basis: derived
    refine: time
    claimed: 4
    exact: { u: wave }
    cells: [16, 12]
    dt: [0.05, 0.025, 0.0125, 0.00625]
    end: 0.5
  - id: space-order
    kind: order
    basis: derived
    refine: space
    claimed: spectral
    exact: { u: ripple }
    cells: [6, 10, 16, 24, 40, 64]
    dt: 0.01
    end: 0.25
  - id: order-3d
    kind: order
    basis: derived
    refine: time
    claimed: 4
    domain: { x: [0, 2], y: [0, 2], z: [0, 2], boundary: { x: no-flux, y: periodic, z: periodic } }
    norms: [L2]
    exact: { u: "0.1 + 0.6 * cos(pi*x / 2) * sin(pi*y + t) * cos(pi*z - 2*t)" }
    cells: 10
    dt: [0.05, 0.025, 0.0125, 0.00625]
    end: 0.5
  - id: energy
    kind: energy
    basis: derived
    claim: No theorem covers this scheme. The original energy is tested up to the step bound of SBDF2.
    parameters:
      # The double well, continued by parabolas: |f''| <= 2 for every u, so the bound holds for any state.
      potential: "abs(u) < 1 ? (u^2 - 1)^2 / 4 : (abs(u) - 1)^2"
    limit: 8 * kappa / (9 * mobility * 2^2)
    cells: [20, 15]
    dt: { min: 1e-5, max: 1000 }
    steps: 40
    initial: { u: { min: -1, max: 1 } }
  - id: mass
    kind: conserved
    basis: derived
    quantity: mass
    cells: [20, 15]
    dt: { min: 1e-5, max: 8 * kappa / (9 * mobility * 2^2) / 2 }
    steps: 20
    initial: { u: { min: -1, max: 1 } }
    vary: { kappa: { min: 0.002, max: 0.2 }, mobility: { min: 0.005, max: 0.5 } }
    runs: 30
  - id: speed
    kind: bench
    cells: 128
    dt: 0.01
    steps: 20
    initial: { u: "0.1 + 0.6 * sin(3*pi*x) * cos(2*pi*y)" }
