# yaml-language-server: $schema=../case.schema.json
title: Cycles to the saddle in L2 (Gu and Zhou, Table 2)
description: >-
  Cycles of 50, 80 and 100 inner iterations, until the gradient of F is below 1e-8. Where the table has an infinity, the
  claim is that this does not happen in 300 iterations, when convex splitting needs one cycle.
model: saddle
scheme: saddle/convex-splitting
parameters: { kappa: 0.01 }
domain: { x: [0, 1], boundary: no-flux }
checks:
  - <<: &row
      kind: reference
      source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Table 2
      cells: 200
      initial: { phi: cos(pi*x) }
      measure: cycles
      tolerance: 0
    id: neumann-convex-splitting-dt=0.01
    basis: published
    dt: 0.01
    end: 23
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 29 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 18 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 15 }
  - <<: *row
    id: neumann-convex-splitting-dt=0.1
    basis: published
    dt: 0.1
    end: 40
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 4 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 3 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 2 }
  - <<: *row
    id: neumann-convex-splitting-dt=5
    basis: published
    dt: 5
    end: 1000
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 1 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 1 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 1 }
  - <<:
      - &periodic
        domain: { x: [0, 1], boundary: periodic }
        initial: { phi: sin(2*pi*x) }
      - *row
    id: periodic-convex-splitting-dt=0.01
    basis: published
    dt: 0.01
    end: 22
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 28 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 17 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 14 }
  - <<: [*periodic, *row]
    id: periodic-convex-splitting-dt=0.1
    basis: published
    dt: 0.1
    end: 40
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 4 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 3 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 2 }
  - <<: [*periodic, *row]
    id: periodic-convex-splitting-dt=5
    basis: published
    dt: 5
    end: 1000
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 1 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 1 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 1 }
  - <<: *row
    id: neumann-linearised-dt=0.01
    basis: published
    scheme: saddle/linearised
    dt: 0.01
    end: 22
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 28 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 18 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 14 }
  - <<: *row
    id: neumann-linearised-dt=0.1
    basis: published
    scheme: saddle/linearised
    dt: 0.1
    end: 40
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 3 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 2 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 2 }
  - <<: *row
    id: neumann-linearised-dt=5
    basis: published
    scheme: saddle/linearised
    dt: 5
    end: 1500
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: never }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: never }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: never }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=0.01
    basis: published
    scheme: saddle/linearised
    dt: 0.01
    end: 22
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 27 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 17 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 14 }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=0.1
    basis: published
    scheme: saddle/linearised
    dt: 0.1
    end: 40
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 3 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 2 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 2 }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=5
    basis: published
    scheme: saddle/linearised
    dt: 5
    end: 1500
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: never }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: never }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: never }
