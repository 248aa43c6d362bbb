# yaml-language-server: $schema=../case.schema.json
title: The search for the Landau-Brazovskii saddle (Gu and Zhou, Table 5)
description: >-
  Part a counts inner iterations in the first cycle, and part b cycles. The start is not published, so a near miss would
  be chance, and only the exact count confirms.
  In part b the row for dt = 0.1 is reordered: as transcribed it reads 191, 381, 239, but only 381, 239, 191 gives
  a constant total of iterations, as the other rows do.
model: saddle
scheme: saddle/convex-splitting
parameters:
  metric: -1
  xi: 1
  potential: -0.15 / 2 * phi^2 - 0.25 / 6 * phi^3 + phi^4 / 24
domain: { x: [0, 16 * pi / sqrt(3)], y: [0, 8 * pi], boundary: periodic }
define:
  stripes: cos(y)
  spots: cos(sqrt(3) / 2 * x) * cos(y / 2)
  q: sqrt(3) / 2 * x
  # Our saddle's largest waves, rounded. From farther away the first cycle has no minimum.
  near: >-
    0.99 * stripes + 0.54 * spots + 0.005 * cos(2*y) - 0.0007 * cos(3*y)
    - cos(q) * (0.0011 * cos(1.5*y) + 0.002 * cos(2.5*y))
    - cos(2*q) * (0.0024 + 0.0031 * cos(y) + 0.0005 * cos(2*y))
checks:
  - <<: &row
      kind: reference
      tier: full
      source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Table 5
      cells: 100
      initial: { phi: near }
      measure: iterations
      tolerance: 0
    id: a-convex-splitting-dt=0.1
    basis: published
    dt: 0.1
    end: 3000
    options: { stabiliser: 22.6, iterations: 100000 }
    unreproduced: &start5 >-
      The start and the saddle are not the paper's (see saddle/brazovskii). Also, in the table both schemes speed up
      tenfold with the step, but with C = 22.75 an iteration of (4.26) cannot advance the waves that matter by more than a
      time of about 1/23, however large dt is.
    values:
      - { id: '1e-2', when: increment <= 1e-2, claimed: 127 }
      - { id: '1e-3', when: increment <= 1e-3, claimed: 1930 }
      - { id: '2e-4', when: increment <= 2e-4, claimed: 10651 }
  - <<: *row
    id: a-convex-splitting-dt=1
    basis: published
    dt: 1
    end: 30000
    options: { stabiliser: 22.6, iterations: 100000 }
    unreproduced: *start5
    values:
      - { id: '1e-2', when: increment <= 1e-2, claimed: 14 }
      - { id: '1e-3', when: increment <= 1e-3, claimed: 192 }
      - { id: '2e-4', when: increment <= 2e-4, claimed: 1061 }
  - <<: *row
    id: a-convex-splitting-dt=10
    basis: published
    dt: 10
    end: 300000
    options: { stabiliser: 22.6, iterations: 100000 }
    unreproduced: *start5
    values:
      - { id: '1e-2', when: increment <= 1e-2, claimed: 3 }
      - { id: '1e-3', when: increment <= 1e-3, claimed: 18 }
      - { id: '2e-4', when: increment <= 2e-4, claimed: 105 }
  - <<: *row
    id: a-linearised-dt=0.1
    basis: published
    scheme: saddle/linearised
    dt: 0.1
    end: 3000
    options: { iterations: 100000 }
    unreproduced: *start5
    values:
      - { id: '1e-2', when: increment <= 1e-2, claimed: 126 }
      - { id: '1e-3', when: increment <= 1e-3, claimed: 1928 }
      - { id: '2e-4', when: increment <= 2e-4, claimed: 10645 }
  - <<: *row
    id: a-linearised-dt=1
    basis: published
    scheme: saddle/linearised
    dt: 1
    end: 30000
    options: { iterations: 100000 }
    unreproduced: *start5
    values:
      - { id: '1e-2', when: increment <= 1e-2, claimed: 14 }
      - { id: '1e-3', when: increment <= 1e-3, claimed: 190 }
      - { id: '2e-4', when: increment <= 2e-4, claimed: 1055 }
  - <<: *row
    id: a-linearised-dt=10
    basis: published
    scheme: saddle/linearised
    dt: 10
    end: 300000
    options: { iterations: 100000 }
    unreproduced: *start5
    values:
      - { id: '1e-2', when: increment <= 1e-2, claimed: 3 }
      - { id: '1e-3', when: increment <= 1e-3, claimed: 16 }
      - { id: '2e-4', when: increment <= 2e-4, claimed: 99 }
  - <<: *row
    id: b-convex-splitting-dt=0.1
    basis: published
    dt: 0.1
    end: 4000
    options: { stabiliser: 22.6 }
    measure: cycles
    unreproduced: *start5
    variants: { by500: { options: { iterations: 500 } }, by800: { options: { iterations: 800 } }, by1000: { options: { iterations: 1000 } } }
    values:
      - { id: iterations=500, variant: by500, when: force <= 1e-6, claimed: 381 }
      - { id: iterations=800, variant: by800, when: force <= 1e-6, claimed: 239 }
      - { id: iterations=1000, variant: by1000, when: force <= 1e-6, claimed: 191 }
  - <<: *row
    id: b-convex-splitting-dt=1
    basis: published
    dt: 1
    end: 40000
    options: { stabiliser: 22.6 }
    measure: cycles
    unreproduced: *start5
    variants: { by500: { options: { iterations: 500 } }, by800: { options: { iterations: 800 } }, by1000: { options: { iterations: 1000 } } }
    values:
      - { id: iterations=500, variant: by500, when: force <= 1e-6, claimed: 40 }
      - { id: iterations=800, variant: by800, when: force <= 1e-6, claimed: 25 }
      - { id: iterations=1000, variant: by1000, when: force <= 1e-6, claimed: 21 }
  - <<: *row
    id: b-convex-splitting-dt=10
    basis: published
    dt: 10
    end: 400000
    options: { stabiliser: 22.6 }
    measure: cycles
    unreproduced: *start5
    variants: { by500: { options: { iterations: 500 } }, by800: { options: { iterations: 800 } }, by1000: { options: { iterations: 1000 } } }
    values:
      - { id: iterations=500, variant: by500, when: force <= 1e-6, claimed: 6 }
      - { id: iterations=800, variant: by800, when: force <= 1e-6, claimed: 4 }
      - { id: iterations=1000, variant: by1000, when: force <= 1e-6, claimed: 4 }
  - <<: *row
    id: b-linearised-dt=0.1
    basis: published
    scheme: saddle/linearised
    dt: 0.1
    end: 4000
    measure: cycles
    unreproduced: *start5
    variants: { by500: { options: { iterations: 500 } }, by800: { options: { iterations: 800 } }, by1000: { options: { iterations: 1000 } } }
    values:
      - { id: iterations=500, variant: by500, when: force <= 1e-6, claimed: 380 }
      - { id: iterations=800, variant: by800, when: force <= 1e-6, claimed: 238 }
      - { id: iterations=1000, variant: by1000, when: force <= 1e-6, claimed: 191 }
  - <<: *row
    id: b-linearised-dt=1
    basis: published
    scheme: saddle/linearised
    dt: 1
    end: 40000
    measure: cycles
    unreproduced: *start5
    variants: { by500: { options: { iterations: 500 } }, by800: { options: { iterations: 800 } }, by1000: { options: { iterations: 1000 } } }
    values:
      - { id: iterations=500, variant: by500, when: force <= 1e-6, claimed: 39 }
      - { id: iterations=800, variant: by800, when: force <= 1e-6, claimed: 25 }
      - { id: iterations=1000, variant: by1000, when: force <= 1e-6, claimed: 20 }
  - <<: *row
    id: b-linearised-dt=10
    basis: published
    scheme: saddle/linearised
    dt: 10
    end: 400000
    measure: cycles
    unreproduced: *start5
    variants: { by500: { options: { iterations: 500 } }, by800: { options: { iterations: 800 } }, by1000: { options: { iterations: 1000 } } }
    values:
      - { id: iterations=500, variant: by500, when: force <= 1e-6, claimed: 5 }
      - { id: iterations=800, variant: by800, when: force <= 1e-6, claimed: 4 }
      - { id: iterations=1000, variant: by1000, when: force <= 1e-6, claimed: 3 }
