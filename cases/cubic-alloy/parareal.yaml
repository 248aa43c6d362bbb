# yaml-language-server: $schema=../case.schema.json
title: The cubic alloy by parareal
description: >-
  One step is a window of four slabs, each of one coarse step and four fine ones, with one correction.
model: cubic-alloy
scheme: cubic-alloy/parareal
parameters: { composition: 0.3, temperature: 0.095, kappa: 1.25, gamma: 100, beta: 20 }
options: { slabs: 4, iterations: 1, coarse_steps: 1, fine_steps: 4 }
domain: { x: [0, 16], y: [0, 12], boundary: periodic }
define:
  # A sum of waves, on which the elastic operator is exact; they run along an axis and obliquely.
  waves: 0.45 + 0.2 * sin(pi*x / 4 + 2*t) * cos(pi*y / 3) + 0.1 * cos(pi*y / 2 - 3*t)
  uneven: 0.3 + 0.15 * cos(pi*x / 8) * sin(pi*y / 6)
checks:
  - id: time-order
    kind: order
    basis: derived
    refine: time
    claimed: 2
    parameters: { composition: uneven, temperature: 0.095 + 0.03 * sin(2*t) }
    exact: { eta: waves }
    cells: [16, 12]
    dt: [0.1, 0.05, 0.025, 0.0125]
    end: 1
  - &drawn
    id: energy
    kind: energy
    basis: derived
    claim: With a constant composition and temperature, the free energy never rises at steps up to 0.02.
    cells: [16, 12]
    dt: { min: 1e-5, max: 0.02 }
    steps: 6
    runs: 30
    initial: { eta: { min: 0.02, max: 0.98 } }
    vary: { kappa: { min: 0, max: 2 }, temperature: { min: 0.09, max: 0.3 } }
  - { <<: *drawn, id: mass, kind: conserved, claim: Mass is conserved., parameters: { composition: uneven } }
  - id: exactness
    kind: reference
    basis: derived
    claim: >-
      After as many corrections as slabs the result is that of one serial fine run, to round-off; one correction earlier
      it is not.
    options: { slabs: 3, iterations: 3, coarse_steps: 25, fine_steps: 200, compare: true }
    parameters: { composition: uneven, temperature: 0.095 + 0.03 * sin(2*t) }
    cells: [16, 12]
    dt: 1.5
    end: 1.5
    initial: { eta: 0.5 + 0.4 * noise(1) }
    measure: error_3
    values:
      - { id: exact, range: [0, 1e-13] }
      - { id: not-before, measure: error_2, range: [1e-11, null] }
  - id: speed
    kind: bench
    options: { slabs: 8, iterations: 2, coarse_steps: 1, fine_steps: 20 }
    domain: { x: [0, 64], y: [0, 64], boundary: periodic }
    cells: 64
    dt: 0.08
    steps: 1
    initial: { eta: 0.3 + 0.01 * noise(1) }
