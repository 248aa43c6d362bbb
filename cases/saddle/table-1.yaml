# yaml-language-server: $schema=../case.schema.json
title: Inner iterations of the first cycle in L2 (Gu and Zhou, Table 1)
description: >-
  The paper says that it counts until the gradient of L is below the tolerance. Its counts are those for the change
  per unit time, "increment", which is the same at small steps; with the gradient, 16, 23 and 30 would be 19, 27 and 34.
  The starts are symmetric, so these counts do not depend on the rank-one terms: saddle/rank-one tests those. Where the
  table has an infinity, the claim is that the tolerance is not met in 200 iterations.
model: saddle
scheme: saddle/convex-splitting
parameters: { kappa: 0.01 }
domain: { x: [0, 1], boundary: no-flux }
checks:
  - <<: &row
      kind: reference
      source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Table 1
      options: { iterations: 100000 }
      cells: 200
      initial: { phi: cos(pi*x) }
      measure: iterations
      tolerance: 0
    id: neumann-convex-splitting-dt=0.01
    basis: calibrated
    dt: 0.01
    end: 20
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 777 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 1092 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 1407 }
  - <<: *row
    id: neumann-convex-splitting-dt=0.1
    basis: calibrated
    dt: 0.1
    end: 20
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 92 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 129 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 166 }
  - <<: *row
    id: neumann-convex-splitting-dt=5
    basis: calibrated
    dt: 5
    end: 1000
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 16 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 23 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 30 }
  - <<: *row
    id: neumann-convex-splitting-dt=10
    basis: calibrated
    dt: 10
    end: 2000
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 14 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 21 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 28 }
  - <<:
      - &periodic
        domain: { x: [0, 1], boundary: periodic }
        initial: { phi: sin(2*pi*x) }
      - *row
    id: periodic-convex-splitting-dt=0.01
    basis: calibrated
    dt: 0.01
    end: 20
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 728 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 1043 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 1358 }
  - <<: [*periodic, *row]
    id: periodic-convex-splitting-dt=0.1
    basis: calibrated
    dt: 0.1
    end: 20
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 86 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 123 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 160 }
  - <<: [*periodic, *row]
    id: periodic-convex-splitting-dt=5
    basis: calibrated
    dt: 5
    end: 1000
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 14 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 22 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 29 }
  - <<: [*periodic, *row]
    id: periodic-convex-splitting-dt=10
    basis: calibrated
    dt: 10
    end: 2000
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 13 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 20 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 27 }
  - <<: *row
    id: neumann-linearised-dt=0.01
    basis: published
    scheme: saddle/linearised
    dt: 0.01
    end: 20
    unreproduced: &near >-
      The rule that gives every count for convex splitting leaves these one too high between walls, and within 1.4% when
      periodic, where the lowest mode is double and the choice is free. A separate implementation found the same.
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 763 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 1074 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 1386 }
  - <<: *row
    id: neumann-linearised-dt=0.1
    basis: published
    scheme: saddle/linearised
    dt: 0.1
    end: 20
    unreproduced: *near
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 78 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 111 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 144 }
  - <<: *row
    id: neumann-linearised-dt=5
    basis: published
    scheme: saddle/linearised
    dt: 5
    end: 1000
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: never }
      - { id: '1e-6', when: increment <= 1e-6, claimed: never }
      - { id: '1e-8', when: increment <= 1e-8, claimed: never }
  - <<: *row
    id: neumann-linearised-dt=10
    basis: calibrated
    scheme: saddle/linearised
    dt: 10
    end: 2000
    values:
      - id: '1e-4'
        basis: published
        when: increment <= 1e-4
        claimed: never
        chance: true
        unreproduced: >-
          The iterates wander, and round-off decides whether they pass within the loosest tolerance: the order of the sums
          in the transform is enough to change it. The whole search still fails at this step: see Table 2.
      - { id: '1e-6', when: increment <= 1e-6, claimed: never }
      - { id: '1e-8', when: increment <= 1e-8, claimed: never }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=0.01
    basis: published
    scheme: saddle/linearised
    dt: 0.01
    end: 20
    chance: true
    unreproduced: *near
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 722 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 1034 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 1347 }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=0.1
    basis: published
    scheme: saddle/linearised
    dt: 0.1
    end: 20
    chance: true
    unreproduced: *near
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: 74 }
      - { id: '1e-6', when: increment <= 1e-6, claimed: 108 }
      - { id: '1e-8', when: increment <= 1e-8, claimed: 141 }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=5
    basis: published
    scheme: saddle/linearised
    dt: 5
    end: 1000
    chance: true
    unreproduced: &converges >-
      Here our first cycle can come to rest, as a separate implementation's did, on a state that round-off selects. The
      whole search still fails at this step: see Table 2.
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: never }
      - { id: '1e-6', when: increment <= 1e-6, claimed: never }
      - { id: '1e-8', when: increment <= 1e-8, claimed: never }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=10
    basis: published
    scheme: saddle/linearised
    dt: 10
    end: 2000
    chance: true
    unreproduced: *converges
    values:
      - { id: '1e-4', when: increment <= 1e-4, claimed: never }
      - { id: '1e-6', when: increment <= 1e-6, claimed: never }
      - { id: '1e-8', when: increment <= 1e-8, claimed: never }
