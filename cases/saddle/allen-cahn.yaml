# yaml-language-server: $schema=../case.schema.json
title: Saddles of the Ginzburg-Landau energy in L2 (Gu and Zhou, Figures 1 and 2)
description: >-
  The energies are checked to the printed digits. At kappa = 0.01 a front can slide almost freely, so the lowest
  eigenvalue is zero to 1e-5 and the next is that of an isolated front, 3/2, less about 1% for the grid. The quadratic
  rate needs a saddle that is not degenerate, so it is measured at kappa = 0.25, from a start with no symmetry, over
  the last three cycles that end above round-off.
model: saddle
scheme: saddle/convex-splitting
parameters: { kappa: 0.01 }
domain: { x: [0, 1], boundary: no-flux }
run:
  cells: 200
  dt: 0.1
  end: 20
  initial: { phi: cos(2*pi*x) }
checks:
  - &saddle
    id: one-front
    kind: reference
    basis: calibrated
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Figure 1; the eigenvalues are analytic
    options: { iterations: 50, eigenvalues: 3 }
    cells: 200
    dt: 5
    end: 500
    initial: { phi: cos(pi*x) }
    measure: energy
    values:
      - { id: energy, claimed: 0.0094, tolerance: 5e-5, basis: published }
      - &stationary { id: force, measure: force, range: [null, 1e-8], basis: derived }
      - &unstable { id: eigenvalue-1, measure: eigenvalue_1, range: [-1e-5, 0] }
      - { id: eigenvalue-2, measure: eigenvalue_2, claimed: 1.5, tolerance: 2% }
  - &pair
    <<: *saddle
    id: two-fronts
    initial: { phi: cos(2*pi*x) }
    values:
      - { id: energy, claimed: 0.0188, tolerance: 5e-5, basis: published }
      - *stationary
      - *unstable
      - { id: eigenvalue-2, measure: eigenvalue_2, claimed: 0, tolerance: 1e-5 }
      - { id: eigenvalue-3, measure: eigenvalue_3, claimed: 1.5, tolerance: 2% }
  - <<: *pair
    id: periodic
    domain: { x: [0, 1], boundary: periodic }
    initial: { phi: sin(2*pi*x) }
  - id: quadratic-rate
    kind: reference
    basis: stated
    claim: With each cycle solved in full, the gradient of F falls quadratically from cycle to cycle.
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Theorem 1 and Figure 2
    parameters: { kappa: 0.25 }
    options: { iterations: 5000, tolerance: 1e-12 }
    cells: 200
    dt: 5
    end: 50000
    initial: { phi: 0.7 * cos(pi*x) + 0.1 * cos(2*pi*x) + 0.05 }
    measure: force
    values:
      - { id: first, when: cycles >= 1 }
      - { id: second, when: cycles >= 2 }
      - { id: third, when: cycles >= 3 }
      - { id: order, formula: log(third / second) / log(second / first), claimed: 2, range: [1.8, null] }
