# yaml-language-server: $schema=../case.schema.json
title: The critical nucleus in H^-1, between walls (Gu and Zhou, Figure 4)
description: >-
  The saddle lies only 1e-5 above the uniform state in the paper, so both energies are held to their last digit. The
  tolerances of the separated state, 1e-4, and of the eigenvalues, 1%, are calibrated: a separate implementation missed
  the printed digits by 2e-5 and up to 0.7%.
model: saddle
scheme: saddle/convex-splitting
parameters: { kappa: 0.04, metric: -1 }
domain: { x: [0, 1], boundary: no-flux }
define:
  # It has zero mean. Its depth and width are calibrated on the eigenvalues of the paper's start.
  wall_dip: 0.2549 * (sech(x / 0.1583)^2 - 0.1583 * tanh(1 / 0.1583))
options: { iterations: 50 }
run:
  cells: 200
  dt: 0.01
  end: 10
  initial: &start { phi: 0.6 - wall_dip }
checks:
  - &search
    id: saddle
    kind: reference
    basis: calibrated
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Figure 4
    options: { eigenvalues: 3 }
    cells: 200
    dt: 0.1
    end: 125
    initial: *start
    measure: energy
    tolerance: 1%
    values:
      - id: energy
        basis: published
        claimed: 0.10241
        tolerance: 5e-6
        unreproduced: >-
          A separate implementation also gives 0.10245, so the barrier above 0.10240 is five times the published one.
          The paper does not state its wall stencil or its quadrature.
      - { id: eigenvalue-1, measure: eigenvalue_1, claimed: -3.41 }
      - { id: eigenvalue-2, measure: eigenvalue_2, claimed: 3.91 }
      - { id: eigenvalue-3, measure: eigenvalue_3, claimed: 18.14 }
      - { id: force, measure: force, range: [null, 1e-8], basis: derived }
  - <<: *search
    id: minima
    claim: Descent from either side of the saddle ends in the uniform state and in the separated one.
    options: { cycles: 15 }
    cells: 200
    end: 400
    variants: { ahead: { options: { push: 0.002 } }, behind: { options: { push: -0.002 } } }
    tolerance: 1e-4
    values:
      - { id: ahead, variant: ahead }
      - { id: behind, variant: behind }
      - { id: uniform, formula: "max(ahead, behind)", claimed: 0.10240, tolerance: 5e-6, basis: published }
      - { id: separated, formula: "min(ahead, behind)", claimed: 0.03772 }
  - id: mass
    kind: conserved
    basis: stated
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Remark 2
    options: { iterations: 20 }
    cells: 200
    dt: { min: 0.001, max: 0.1 }
    steps: 60
    runs: 5
    initial: *start
  - <<: *search
    id: quadratic-rate
    claim: With each cycle solved in full, the gradient of F falls quadratically from cycle to cycle.
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Theorem 1
    options: { iterations: 5000, tolerance: 2e-11 }
    end: 2000
    # From the full dip the first cycle has no minimum. Three cycles reach round-off, which is too few for a steady
    # estimate: factors from 0.6 to 0.8 give orders from 1.6 to 2.4.
    initial: { phi: 0.6 - 0.8 * wall_dip }
    measure: force
    values:
      - { id: first, when: cycles >= 1 }
      - { id: second, when: cycles >= 2 }
      - { id: third, when: cycles >= 3 }
      - { id: order, formula: log(third / second) / log(second / first), claimed: 2, range: [1.8, null] }
