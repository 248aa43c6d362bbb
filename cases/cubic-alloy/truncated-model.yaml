# yaml-language-server: $schema=../case.schema.json
title: The low-temperature scheme against the model that it solves
description: The model of Example 4.3 with m = 3, in which the series psi_3 stands for the logarithm.
model:
  fields: [eta]
  operators:
    jump: -2 * (2 - cos(kx) - cos(ky))
    pairs: -(8 - kappa) / (8 * (2 * gamma + beta)) * (gamma * (cos(kx) + cos(ky)) + beta * cos(kx) * cos(ky))
    elastic: "kx^2 + ky^2 > 0 ? kappa * (kx^2 * ky^2 / (kx^2 + ky^2)^2 - 1 / 8) : 0"
  definitions:
    s: 2 * eta - 1
    mu: pairs(eta) + elastic(eta) + temperature * 2 * s * (1 + s^2 / 3 + s^4 / 5 + s^6 / 7)
  equations: [dt(eta) = jump(composition * (1 - composition) * mu)]
  energy: eta * (pairs(eta) + elastic(eta)) / 2 + temperature * (s^2 / 2 + s^4 / 12 + s^6 / 30 + s^8 / 56 - log(2))
  conserved: { mass: eta }
scheme: cubic-alloy/low-temperature-series
parameters: { composition: 0.3, temperature: 0.015, kappa: 1.25, gamma: 100, beta: 20 }
domain: { x: [0, 16], y: [0, 12], boundary: periodic }
define:
  # A sum of waves, on which the elastic operator is exact; they run along an axis and obliquely.
  waves: 0.45 + 0.2 * sin(pi*x / 4 + 2*t) * cos(pi*y / 3) + 0.1 * cos(pi*y / 2 - 3*t)
  uneven: 0.3 + 0.15 * cos(pi*x / 8) * sin(pi*y / 6)
checks:
  - &order
    id: time-order
    kind: order
    basis: derived
    refine: time
    claimed: 2
    parameters: { composition: uneven, temperature: 0.02 + 0.01 * sin(2*t) }
    exact: { eta: waves }
    cells: [16, 12]
    dt: [0.02, 0.01, 0.005, 0.0025]
    end: 1
  - { <<: *order, id: order-euler, claimed: 1, options: { method: euler } }
  - &drawn
    id: energy
    kind: energy
    basis: derived
    claim: With a constant composition and temperature, the free energy never rises at steps up to 0.005.
    cells: [16, 12]
    dt: { min: 1e-5, max: 0.005 }
    steps: 30
    runs: 30
    initial: { eta: { min: 0.02, max: 0.98 } }
    vary: { kappa: { min: 0, max: 2 }, temperature: { min: 0.0055, max: 0.035 } }
  - { <<: *drawn, id: mass, kind: conserved, claim: Mass is conserved., parameters: { composition: uneven } }
  - id: bounds
    kind: conserved
    basis: derived
    claim: The occupation probability stays at most 1.
    quantity: maximum(eta)
    bounds: [null, 1]
    cells: [16, 12]
    dt: { min: 0.001, max: 0.005 }
    steps: 200
    initial: { eta: { min: 0.02, max: 0.98 } }
    expect: refuted
    because: >-
      psi_3 is only 3.35 at eta = 1, so below T* = 0.12 the entropy cannot balance the interaction there and the wells
      of the truncated energy lie outside (0, 1).
