# yaml-language-server: $schema=../case.schema.json
title: The cubic alloy by the iterated trapezoid rule
model: cubic-alloy
scheme: cubic-alloy/iterated-trapezoid
parameters: { composition: 0.3, temperature: 0.095, kappa: 1.25, gamma: 100, beta: 20 }
domain: { x: [0, 16], y: [0, 12], boundary: periodic }
define:
  # A sum of waves, on which the elastic operator is exact; they run along an axis and obliquely.
  waves: 0.45 + 0.2 * sin(pi*x / 4 + 2*t) * cos(pi*y / 3) + 0.1 * cos(pi*y / 2 - 3*t)
  uneven: 0.3 + 0.15 * cos(pi*x / 8) * sin(pi*y / 6)
checks:
  - &order
    id: time-order
    kind: order
    basis: stated
    refine: time
    claimed: 2
    parameters: { composition: uneven, temperature: 0.095 + 0.03 * sin(2*t) }
    exact: { eta: waves }
    cells: [16, 12]
    dt: [0.02, 0.01, 0.005, 0.0025]
    end: 1
  - { <<: *order, id: order-three-corrections, basis: derived, options: { corrections: 3 } }
  - id: order-across-a-quench
    kind: order
    basis: derived
    refine: time
    claimed: 2
    parameters: { temperature: "t <= 0.5 ? 0.2 : 0.095" }
    initial: { eta: waves }
    cells: [16, 12]
    dt: [0.02, 0.01, 0.005, 0.0025]
    end: 1
  - id: space-order
    kind: order
    basis: derived
    refine: space
    claimed: spectral
    claim: With the lattice parameter held fixed, the error falls spectrally in the number of modes.
    parameters: { composition: uneven, spacing: 1.3 }
    exact: { eta: 0.45 + 0.15 * sin(pi*x / 8) * cos(pi*y / 6) }
    cells: [4, 8, 12, 18, 26, 40]
    dt: 0.01
    end: 0.25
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
    vary: { kappa: { min: 0, max: 2 }, temperature: { min: 0.09, max: 0.3 } }
  - { <<: *drawn, id: mass, kind: conserved, claim: Mass is conserved., parameters: { composition: uneven } }
  - <<: *drawn
    id: energy-uneven-composition
    claim: With a composition that varies in space, the free energy never rises.
    parameters: { composition: uneven }
    # So that shrinking ends at a rise far above round-off.
    tolerance: 1e-8
    expect: refuted
    because: >-
      (2.1) applies the jump operator to c (1 - c) mu, so the energy changes at the rate (mu, jump(c (1 - c) mu)), which
      has a sign only if c is constant. A state of uniform mu, such as the minimum of the energy at a high temperature,
      is not steady. The rise belongs to the model, not to the step.
  - id: speed
    kind: bench
    domain: { x: [0, 128], y: [0, 128], boundary: periodic }
    cells: 128
    dt: 0.005
    steps: 50
    initial: { eta: 0.3 + 0.01 * noise(1) }
