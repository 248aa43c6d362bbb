# yaml-language-server: $schema=../case.schema.json
title: Case C, segregation induced by diffusion (Blesgen and Weikard, Figures 6 and 7)
description: >-
  Species 2 is fed into a disc of radius 0.25 until phase b nucleates, which takes a density above 0.625. The paper gives
  no mobility, step or mesh, and centres the disc in a corner while it draws a whole one. We take the middle of the domain,
  the coarsest mesh of Table 1 and a step of 0.05. The mobility of 0.25 is calibrated, to give a first disc like the paper's.
model: sharp-interface-2
scheme: sharp-interface/isoperimetric
parameters:
  tension: 1e-3
  well1_a: 0.5
  well1_b: 0.5
  well2_a: 0.25
  well2_b: 1
  mobility11: 0.25
  mobility22: 0.25
  supply2: hypot(x - 1, y - 0.5) < 0.25
domain: { x: [0, 2], y: [0, 1], boundary: no-flux }
run:
  cells: [32, 16]
  dt: 0.05
  end: 12
  snapshots: 6
  initial: &empty { rho1: 0.5, rho2: 0, chi: 1, u: 0, v: 0 }
checks:
  - &radius
    id: calibrated-radius
    kind: reference
    basis: calibrated
    claim: With the calibrated mobility, phase b appears in a disc of radius slightly less than 0.25, read as 0.2 to 0.25.
    source: Blesgen and Weikard, Numerical simulations of phase transitions in crystals, Section 6 C
    cells: [32, 16]
    dt: 0.05
    end: 7
    initial: *empty
    measure: sqrt(area_b / pi)
    values:
      - { id: radius, when: area_b > 1e-9, range: [0.2, 0.25] }
  - <<: *radius
    id: unit-mobility-radius
    basis: stated
    claim: With the mobility of case B, phase b appears in a disc of radius slightly less than 0.25.
    parameters: &unit { mobility11: 1, mobility22: 1 }
    unreproduced: >-
      With L = 1 the density is so flat that, by the time one patch can pay for a nucleus, the front runs on to the walls.
      The global minimiser flips sooner, and has the paper's radius: see critical-radius.
  - id: growth
    kind: reference
    basis: calibrated
    claim: The disc later grows, species 1 stays uniform, and front propagation alone finds no phase b.
    source: Blesgen and Weikard, Numerical simulations of phase transitions in crystals, Section 6 C
    cells: [32, 16]
    dt: 0.05
    end: 8
    every: 1
    initial: *empty
    measure: area_b
    variants:
      basic: { scheme: sharp-interface/level-set, end: 7 }
    values:
      - { id: early, at: 7, range: [0.01, null] }
      - { id: late }
      - { id: ratio, formula: late / early, range: [1.05, null] }
      - { id: species-1, measure: maximum(abs(rho1 - 0.5)), claimed: 0, tolerance: 1e-10 }
      - { id: level-set, variant: basic, claimed: 0, tolerance: 1e-12 }
  - id: critical-radius
    kind: reference
    basis: derived
    claim: >-
      With L = 1, f_a - f_b falls from the middle as k r^2, where k = 3/16 (1 - pi/32). So with a small step the first disc
      of the global minimiser has the radius (2 sigma / k)^(1/3), which is slightly less than 0.25.
    scheme: sharp-interface/min-cut
    parameters: *unit
    cells: [48, 24]
    dt: 0.004
    end: 0.4
    # The profile forms long before the flip, so the run starts late.
    initial: { <<: *empty, rho2: 0.585 }
    measure: sqrt(area_b / pi)
    values:
      - { id: radius, when: area_b > 1e-9, claimed: (32 * tension / 3 / (1 - pi / 32))^(1/3), tolerance: 10% }
