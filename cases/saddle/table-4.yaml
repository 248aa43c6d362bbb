# yaml-language-server: $schema=../case.schema.json
title: Cycles to the saddle in H^-1 (Gu and Zhou, Table 4)
description: >-
  The starts are not published. Ours are sech^2 dips with two constants calibrated on the three eigenvalues in the
  captions of Figures 4 and 5, and on nothing in this table.
  They cannot give the counts exactly, so the tolerance is 10%. Where the table has an infinity, the claim is that the
  gradient of F does not fall below 1e-8 in 30 cycles.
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
      tier: full
      source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Table 4; the start is calibrated
      cells: 200
      initial: { phi: 0.6 - wall_dip }
      measure: cycles
      tolerance: 10%
    id: neumann-convex-splitting-dt=0.001
    basis: calibrated
    dt: 0.001
    end: 7.2
    unreproduced: &start4 >-
      The count depends on the unpublished start, of which three eigenvalues are known. Gaussian, tanh and cosine dips fit
      those worse than the one used.
    variants: { by40: { options: { iterations: 40 } }, by50: { options: { iterations: 50 } }, by60: { options: { iterations: 60 } } }
    values:
      - { id: iterations=40, variant: by40, when: force <= 1e-8, claimed: 118 }
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 95 }
      - { id: iterations=60, variant: by60, when: force <= 1e-8, claimed: 79 }
  - <<: *row
    id: neumann-convex-splitting-dt=0.01
    basis: calibrated
    dt: 0.01
    end: 17
    unreproduced: *start4
    variants: { by40: { options: { iterations: 40 } }, by50: { options: { iterations: 50 } }, by60: { options: { iterations: 60 } } }
    values:
      - { id: iterations=40, variant: by40, when: force <= 1e-8, claimed: 28 }
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 22 }
      - { id: iterations=60, variant: by60, when: force <= 1e-8, claimed: 16, basis: published }
  - <<: *row
    id: neumann-convex-splitting-dt=0.1
    basis: calibrated
    dt: 0.1
    end: 150
    unreproduced: *start4
    variants: { by40: { options: { iterations: 40 } }, by50: { options: { iterations: 50 } }, by60: { options: { iterations: 60 } } }
    values:
      - { id: iterations=40, variant: by40, when: force <= 1e-8, claimed: 16 }
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 17 }
      - { id: iterations=60, variant: by60, when: force <= 1e-8, claimed: 16 }
  - <<:
      - &periodic
        domain: { x: [0, 1], boundary: periodic }
        initial: { phi: 0.6 - middle_dip }
      - *row
    id: periodic-convex-splitting-dt=0.001
    basis: calibrated
    dt: 0.001
    end: 2.8
    unreproduced: *start4
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 34 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 22 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 18 }
  - <<: [*periodic, *row]
    id: periodic-convex-splitting-dt=0.01
    basis: published
    dt: 0.01
    end: 12
    unreproduced: *start4
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 13, basis: calibrated }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 7 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 8 }
  - <<: [*periodic, *row]
    id: periodic-convex-splitting-dt=0.1
    basis: published
    dt: 0.1
    end: 110
    unreproduced: *start4
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 11 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 8 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 7 }
  - <<: *row
    id: neumann-linearised-dt=0.001
    basis: calibrated
    scheme: saddle/linearised
    dt: 0.001
    end: 6.3
    unreproduced: *start4
    variants: { by40: { options: { iterations: 40 } }, by50: { options: { iterations: 50 } }, by60: { options: { iterations: 60 } } }
    values:
      - { id: iterations=40, variant: by40, when: force <= 1e-8, claimed: 102 }
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 82 }
      - { id: iterations=60, variant: by60, when: force <= 1e-8, claimed: 69 }
  - <<: *row
    id: neumann-linearised-dt=0.01
    basis: calibrated
    scheme: saddle/linearised
    dt: 0.01
    end: 18
    unreproduced: *start4
    variants: { by40: { options: { iterations: 40 } }, by50: { options: { iterations: 50 } }, by60: { options: { iterations: 60 } } }
    values:
      - { id: iterations=40, variant: by40, when: force <= 1e-8, claimed: never }
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: never }
      - { id: iterations=60, variant: by60, when: force <= 1e-8, claimed: never }
  - <<: *row
    id: neumann-linearised-dt=0.1
    basis: calibrated
    scheme: saddle/linearised
    dt: 0.1
    end: 180
    unreproduced: *start4
    variants: { by40: { options: { iterations: 40 } }, by50: { options: { iterations: 50 } }, by60: { options: { iterations: 60 } } }
    values:
      - { id: iterations=40, variant: by40, when: force <= 1e-8, claimed: never }
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: never }
      - { id: iterations=60, variant: by60, when: force <= 1e-8, claimed: never }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=0.001
    basis: calibrated
    scheme: saddle/linearised
    dt: 0.001
    end: 2
    unreproduced: *start4
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: 25 }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: 16 }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: 13 }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=0.01
    basis: calibrated
    scheme: saddle/linearised
    dt: 0.01
    end: 30
    unreproduced: *start4
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: never }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: never }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: never }
  - <<: [*periodic, *row]
    id: periodic-linearised-dt=0.1
    basis: calibrated
    scheme: saddle/linearised
    dt: 0.1
    end: 300
    unreproduced: *start4
    variants: { by50: { options: { iterations: 50 } }, by80: { options: { iterations: 80 } }, by100: { options: { iterations: 100 } } }
    values:
      - { id: iterations=50, variant: by50, when: force <= 1e-8, claimed: never }
      - { id: iterations=80, variant: by80, when: force <= 1e-8, claimed: never }
      - { id: iterations=100, variant: by100, when: force <= 1e-8, claimed: never }
