# yaml-language-server: $schema=../case.schema.json
title: The quasi-incompressible binary fluid, orders, laws and speed
model: binary-fluid
scheme: binary-fluid/quasi-incompressible
parameters: { density_ratio: 0.5, mobility: 5e-6 }
domain: { x: [0, 1], boundary: no-flux }
define:
  flory_huggins: (c * log(c) + (1 - c) / 2 * log(1 - c) + 2 * c * (1 - c)) / epsilon^2
checks:
  - &time
    id: time-order
    kind: order
    basis: derived
    # Every term is of the size of the others here; with the paper's values inertia would not show.
    parameters: &mild { epsilon: 0.3, mobility: 0.02, viscosity: 0.1 + 0.2 * c }
    refine: time
    claimed: 1
    norms: [L2]
    exact:
      c: 0.5 + 0.25 * cos(pi*x) * cos(2*t) + 0.1 * sin(3*t)
      pressure: cos(pi*x) * (1 + sin(2*t)) + 0.5 * cos(2*pi*x)
      v: 0.8 * sin(pi*x) * cos(3*t + 0.5)
    cells: 32
    dt: [0.004, 0.002, 0.001, 0.0005]
    end: 0.2
  - &space
    <<: *time
    id: space-order
    refine: space
    claimed: 2
    norms: [L2, Linf]
    cells: [16, 24, 36, 54]
    dt: 0.0005
    end: 0.1
  - <<: *time
    id: flory-huggins-time-order
    parameters: &degenerate { <<: *mild, density_ratio: 3, potential: flory_huggins, mobility: 0.08 * c * (1 - c) }
  - { <<: *space, id: flory-huggins-space-order, parameters: *degenerate }
  - &energy
    id: energy
    kind: energy
    basis: stated
    source: &law Yang, Gong, Li, Zhao and Wang, On hydrodynamic phase field models for binary fluid mixtures, (2.33)
    <<: &draws
      cells: 64
      dt: { min: 1e-5, max: 100 }
      steps: 10
      runs: 30
      initial: { c: { min: 0.02, max: 0.98 }, pressure: { min: -1, max: 1 }, v: { min: -1, max: 1 } }
      vary: { density_ratio: { min: 0.2, max: 5 }, viscosity: { min: 0.01, max: 300 }, epsilon: { min: 0.02, max: 0.1 } }
  - &identity
    <<: *energy
    id: energy-identity
    basis: derived
    claim: Each step lowers the energy by the dissipation of the model's law, plus the known terms of implicit Euler.
    law: identity
    # Newton's method stops at 1e-13 in c, or where round-off ends its progress.
    tolerance: 1e-9
  - <<: *identity
    id: degenerate-energy-identity
    parameters: { mobility: 2e-5 * c * (1 - c) }
  - <<: *identity
    id: flory-huggins-energy-identity
    parameters: &singular { potential: flory_huggins, mobility: 2e-5 * c * (1 - c) }
    vary: { density_ratio: { min: 0.1, max: 10 }, viscosity: { min: 0.01, max: 300 } }
  - id: dissipation-rate
    kind: reference
    basis: stated
    claim: At a small step, the energy lost is the time integral of the model's dissipation rate.
    source: *law
    cells: 128
    dt: 0.001
    end: 1
    initial: { c: 0.5 + 0.2 * cos(5*pi*x), pressure: 0, v: 0 }
    measure: dissipated / (start(energy) - energy)
    claimed: 1
    tolerance: 1%
  - { id: mass, basis: derived, kind: conserved, <<: *draws, tolerance: 1e-12 }
  - { id: flory-huggins-mass, basis: derived, kind: conserved, <<: *draws, tolerance: 1e-12, parameters: *singular }
  - id: flory-huggins-bounds
    kind: conserved
    basis: derived
    claim: With the Flory-Huggins energy, c stays between 0 and 1.
    <<: *draws
    parameters: { potential: flory_huggins }
    quantity: maximum(abs(c - 0.5))
    bounds: [null, 0.5]
  - id: speed
    kind: bench
    cells: 256
    dt: 0.005
    steps: 100
    initial: { c: 0.5 + 0.2 * cos(5*pi*x), pressure: 0, v: 0 }
