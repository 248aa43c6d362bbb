# yaml-language-server: $schema=../case.schema.json
title: Inner iterations of the first cycle in H^-1 (Gu and Zhou, Table 3)
description: >-
  The starts are not published. Ours are sech^2 dips with two constants calibrated on the three eigenvalues in the
  captions of Figures 4 and 5, and on nothing in this table.
  From those dips the first cycle has no minimum and runs away, so here they are scaled by 0.8, the largest tenth that
  has one. As in Table 1, the count is until the change per unit time is below the tolerance. Where the table has an
  infinity, the claim is that it is not met in 600 iterations. With so different a start a near miss would be chance,
  so only the exact count confirms.
model: saddle
scheme: saddle/convex-splitting
parameters: { kappa: 0.04, metric: -1 }
domain: { x: [0, 1], boundary: no-flux }
define:
  # The dips have zero mean. Their depth and width are calibrated on the eigenvalues of the paper's starts.
  wall_dip: 0.2549 * (sech(x / 0.1583)^2 - 0.1583 * tanh(1 / 0.1583))
  middle_dip: 0.5589 * (sech((x - 0.5) / 0.1043)^2 - 0.2086 * tanh(0.5 / 0.1043))
checks:
  - <<: &row
      kind: reference
      source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Table 3; the start is calibrated
      tier: full
      options: { iterations: 100000 }
      cells: 200
      initial: { phi: 0.6 - 0.8 * wall_dip }
      measure: iterations
      tolerance: 0
    id: neumann-convex-splitting-dt=0.001
    basis: published
    dt: 0.001
    end: 20
    unreproduced: &start >-
      The count depends on the unpublished start. The dips that match its eigenvalues, and 0.9 of them between walls, have
      no minimum in the first cycle; nor has 0.6 - 0.1 cos(pi x).
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 2956 }
      - { id: '1e-5', when: increment <= 1e-5, claimed: 3332 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 3709 }
  - <<: *row
    id: neumann-convex-splitting-dt=0.01
    basis: published
    dt: 0.01
    end: 40
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 550 }
      - { id: '1e-5', when: increment <= 1e-5, claimed: 617 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 685 }
  - <<: *row
    id: neumann-convex-splitting-dt=0.1
    basis: published
    dt: 0.1
    end: 400
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 283 }
      - { id: '1e-5', when: increment <= 1e-5, claimed: 321 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 360 }
  - <<: *row
    id: neumann-convex-splitting-dt=1
    basis: published
    dt: 1
    end: 4000
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 14 }
      - { id: '1e-5', when: increment <= 1e-5, claimed: 262 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 298 }
  - <<:
      - &periodic
        domain: { x: [0, 1], boundary: periodic }
        initial: { phi: 0.6 - 0.8 * middle_dip }
      - *row
    id: periodic-convex-splitting-dt=0.001
    basis: published
    dt: 0.001
    end: 20
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 1022 }
      - { id: '1e-5', when: increment <= 1e-5, claimed: 1163 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 1305 }
  - <<: [*periodic, *row]
    id: periodic-convex-splitting-dt=0.01
    basis: published
    dt: 0.01
    end: 40
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 281 }
      - { id: '1e-5', when: increment <= 1e-5, claimed: 316 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 351 }
  - <<: [*periodic, *row]
    id: periodic-convex-splitting-dt=0.1
    basis: published
    dt: 0.1
    end: 400
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 208 }
      - { id: '1e-5', when: increment <= 1e-5, claimed: 233 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 257 }
  - <<: *row
    id: neumann-linearised-dt=0.001
    basis: published
    scheme: saddle/linearised
    dt: 0.001
    end: 20
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 2647 }
      - { id: '1e-5', when: increment <= 1e-5, claimed: 2993 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 3339 }
  - <<: *row
    id: neumann-linearised-dt=0.01
    basis: published
    scheme: saddle/linearised
    dt: 0.01
    end: 40
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 273 }
      - { id: '1e-5', when: increment <= 1e-5, claimed: 308 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 343 }
  - <<: *row
    id: neumann-linearised-dt=0.1
    basis: published
    scheme: saddle/linearised
    dt: 0.1
    end: 60
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: never }
      - { id: '1e-5', when: increment <= 1e-5, claimed: never }
      - { id: '1e-6', when: increment <= 1e-6, claimed: never }
  - <<: *row
    id: neumann-linearised-dt=1
    basis: published
    scheme: saddle/linearised
    dt: 1
    end: 600
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: never }
      - { id: '1e-5', when: increment <= 1e-5, claimed: never }
      - { id: '1e-6', when: increment <= 1e-6, claimed: never }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=0.001
    basis: published
    scheme: saddle/linearised
    dt: 0.001
    end: 20
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 820 }
      - { id: '1e-5', when: increment <= 1e-5, claimed: 939 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 1057 }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=0.01
    basis: published
    scheme: saddle/linearised
    dt: 0.01
    end: 40
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 77 }
      - { id: '1e-5', when: increment <= 1e-5, claimed: 88 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 99 }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=0.1
    basis: calibrated
    scheme: saddle/linearised
    dt: 0.1
    end: 60
    unreproduced: *start
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: never }
      - { id: '1e-5', when: increment <= 1e-5, claimed: never }
      - { id: '1e-6', when: increment <= 1e-6, claimed: never }
