# yaml-language-server: $schema=../case.schema.json
title: The thin pipe (Blesgen and Weikard, Figure 3)
description: >-
  Phase a is better by delta in the left half of a pipe of height H, and much worse in the right half. Flipping the left
  half pays if delta times its area exceeds sigma H: here if delta > 0.05. No patch can tell. The paper gives no numbers.
model: sharp-interface-1
scheme: sharp-interface/min-cut
parameters: { tension: 0.1 }
domain: { x: [0, 4], y: [0, 0.1], boundary: no-flux }
run:
  cells: [161, 4]
  dt: 0.01
  end: 1
  initial: &pipe { rho1: 'x < 2 ? (1 - 0.1) / 2 : 0.75', chi: 0, u: 0, v: 0 }
checks:
  - &found
    id: min-cut
    kind: reference
    basis: derived
    claim: With delta = 0.1, the left half flips.
    source: Blesgen and Weikard, Numerical simulations of phase transitions in crystals, Figure 3
    cells: [161, 4]
    dt: 1e-6
    end: 1e-6
    initial: *pipe
    measure: start(area_a)
    claimed: 0.2
    tolerance: 1%
  - &missed
    <<: *found
    id: level-set
    basis: stated
    scheme: sharp-interface/level-set
    expect: refuted
    because: The paper says so, at (23). A patch gains a bulk energy of order h^2, and pays for a front of order h.
  - { <<: *missed, id: isoperimetric, scheme: sharp-interface/isoperimetric }
  - id: threshold
    kind: reference
    basis: derived
    claim: min-cut flips the left half at delta = 0.051, and not at 0.048.
    cells: [161, 4]
    dt: 1e-6
    end: 1e-6
    initial: { <<: *pipe, rho1: 'x < 2 ? (1 - 0.051) / 2 : 0.75' }
    measure: start(area_a)
    variants:
      below: { initial: { <<: *pipe, rho1: 'x < 2 ? (1 - 0.048) / 2 : 0.75' } }
    values:
      - { id: above, claimed: 0.2, tolerance: 1% }
      - { id: below, variant: below, claimed: 0, tolerance: 1e-12 }
