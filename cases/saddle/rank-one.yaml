# yaml-language-server: $schema=../case.schema.json
title: The rank-one terms, from a state with no symmetry
description: >-
  From cos(pi x), symmetry alone holds the state on the ridge, so plain descent also finds the saddle and Table 1 cannot
  see the terms along the mode. Here the start is lopsided. Descent then falls into a well, and only those terms lead to
  the saddle, whatever alpha and beta are. The saddle to compare with is found without them, by symmetric descent.
model: saddle
scheme: saddle/convex-splitting
parameters: { kappa: 0.25 }
domain: { x: [0, 1], boundary: no-flux }
checks:
  - id: table-1-is-blind
    kind: reference
    basis: derived
    claim: From the symmetric start, plain descent needs the very counts of Table 1.
    parameters: { kappa: 0.01 }
    options: { cycles: 0 }
    cells: 200
    dt: 5
    end: 500
    initial: { phi: cos(pi*x) }
    measure: iterations
    values: [{ when: increment <= 1e-8, claimed: 30, tolerance: 0 }]
  - id: descent-falls
    kind: reference
    basis: derived
    claim: From the lopsided start, plain descent ends in a well.
    options: { cycles: 0 }
    <<: &lopsided
      cells: 100
      dt: 0.25
      end: 150
      initial: { phi: 0.7 * cos(pi*x) + 0.1 * cos(2*pi*x) + 0.05 }
      measure: energy
    range: [null, 1e-10]
  - &search
    id: convex-splitting
    kind: reference
    basis: stated
    claim: From the lopsided start, the search ends on the saddle.
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Theorem 1
    <<: *lopsided
    options: { iterations: 20 }
    variants:
      symmetric: { options: { cycles: 0 }, initial: { phi: cos(pi*x) }, end: 40 }
      alpha=0: { parameters: { alpha: 0, beta: 2 } }
      alpha=2: { parameters: { alpha: 2, beta: 0 } }
      alpha=1: { parameters: { alpha: 1, beta: 1 } }
      alpha=-1: { parameters: { alpha: -1, beta: 3 } }
      beta=-1: { parameters: { alpha: 3, beta: -1 } }
    values:
      - { id: alpha=0, variant: alpha=0, distance: { field: phi, from: symmetric }, range: [null, 1e-6] }
      - { id: alpha=2, variant: alpha=2, distance: { field: phi, from: symmetric }, range: [null, 1e-6] }
      - { id: alpha=1, variant: alpha=1, distance: { field: phi, from: symmetric }, range: [null, 1e-6] }
      - { id: alpha=-1, variant: alpha=-1, distance: { field: phi, from: symmetric }, range: [null, 1e-6] }
      - { id: beta=-1, variant: beta=-1, distance: { field: phi, from: symmetric }, range: [null, 1e-6] }
  - { <<: *search, id: linearised, scheme: saddle/linearised }
