# yaml-language-server: $schema=../case.schema.json
title: Case A, the analytic test (Blesgen and Weikard, Table 1)
description: >-
  The paper's disc, with densities 1 inside and 2 outside, on the 2:1 rectangle that the node counts of Table 1 fit.
  As transcribed it is no minimiser, and vanishes in the minimisation at time 0. sharp-interface/radial has a disc that stays.
model: sharp-interface-1
scheme: sharp-interface/isoperimetric
parameters: { tension: 2 }
domain: { x: [-1, 1], y: [-0.5, 0.5], boundary: no-flux }
run:
  cells: [64, 32]
  dt: 1e-4
  end: 0.01
  initial: &disc { chi: 'hypot(x, y) < 0.25', rho1: 2 - chi, u: 0, v: 0 }
checks:
  - &stationary
    id: stationary
    kind: reference
    basis: stated
    claim: The disc of radius 0.25 is stationary at sigma = 2.
    source: Blesgen and Weikard, Numerical simulations of phase transitions in crystals, Section 6 A
    expect: refuted
    because: >-
      f_b - f_a is -1 inside, so a smaller disc has less bulk energy and less front. As transcribed, (26) has its
      inequality reversed, and the energies before it take circumferences for areas.
    cells: [32, 16]
    dt: 1e-4
    end: 1e-4
    initial: *disc
    measure: sqrt(area_a / pi)
    claimed: 0.25
    tolerance: 0.03
  - id: grows
    kind: reference
    basis: stated
    claim: At sigma = 0.04 the inner phase grows.
    source: Blesgen and Weikard, Numerical simulations of phase transitions in crystals, Section 6 A
    expect: refuted
    because: f_b - f_a is -1 inside and -3 outside, so phase b is better everywhere, for any sigma.
    parameters: { tension: 0.04 }
    cells: [32, 16]
    dt: 1e-4
    end: 1e-3
    initial: *disc
    measure: sqrt(area_a / pi)
    range: [0.25, null]
  - &vanishes
    id: vanishes
    kind: reference
    basis: derived
    claim: The disc vanishes, which lowers the energy by 2 pi r sigma + pi r^2.
    scheme: sharp-interface/level-set
    cells: [64, 32]
    dt: 1e-4
    end: 1e-4
    initial: *disc
    measure: initial_drop
    claimed: 0.5 * pi * tension + pi / 16
    tolerance: 2%
  # These two have errors of order h, above 2% on the mesh before: from matter mixing at the old front, and from the lattice.
  - { <<: *vanishes, id: weak-vanishes, basis: calibrated, tier: full, cost: 4, parameters: { tension: 0.04 }, cells: [256, 128] }
  - { <<: *vanishes, id: min-cut-vanishes, basis: calibrated, tier: full, cost: 4, scheme: sharp-interface/min-cut, cells: [256, 128] }
  - id: table-1
    kind: reference
    basis: published
    claim: The density moves by no more than Table 1 says in 100 steps.
    source: Blesgen and Weikard, Numerical simulations of phase transitions in crystals, Table 1, first row
    unreproduced: >-
      The disc vanishes, so its density diffuses away. The paper gives neither the step nor the mobility; we took 1e-4 and 1.
    cells: [32, 16]
    dt: 1e-4
    end: 0.01
    every: 0.01
    initial: *disc
    measure: sqrt(integral((rho1 - 2 + (hypot(x, y) < 0.25))^2))
    claimed: 4.9e-4
    range: [0, 4.95e-4]
