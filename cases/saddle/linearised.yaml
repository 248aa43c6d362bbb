# yaml-language-server: $schema=../case.schema.json
title: Saddle search, linearised scheme, orders, laws and speed
description: >-
  The order checks pose one cycle with a given mode and anchor. Their solutions have no symmetry and move along the
  mode, so the rank-one terms, with both alpha and beta, take part in the source.
model: saddle
scheme: saddle/linearised
parameters: { kappa: 0.1 }
domain: { x: [0, 1], boundary: no-flux }
define:
  brazovskii: -0.15 / 2 * phi^2 - 0.25 / 6 * phi^3 + phi^4 / 24
checks:
  - &time
    id: l2-time-order
    kind: order
    basis: derived
    parameters: &cycle { alpha: 0.7, beta: 1.1, w: 0.4 + cos(pi*x), anchor: 0.2 - 0.5 * cos(2*pi*x) }
    refine: time
    claimed: 1
    norms: [L2]
    exact: { phi: 0.2 * sin(2*t) + 0.6 * cos(pi*x) * cos(3*t) + 0.3 * cos(2*pi*x) }
    cells: 32
    dt: [0.004, 0.002, 0.001, 0.0005]
    end: 0.2
  - <<: [&space { refine: space, claimed: 2, cells: [16, 24, 36, 54], dt: 0.0005, end: 0.05 }, *time]
    id: l2-space-order
  - &conserved
    <<: *time
    id: h-1-time-order
    parameters: { metric: -1, kappa: 0.3, alpha: -0.5, beta: 2.5, w: cos(pi*x) + 0.2 * sin(2*pi*x), anchor: 0.3 * sin(pi*x) }
    domain: { x: [0, 2], boundary: periodic }
    exact: { phi: 0.2 + 0.1 * sin(2*t) + 0.5 * cos(pi*x + 4*t) }
    dt: [0.001, 0.0005, 0.00025, 0.000125]
    end: 0.05
  - { <<: [*space, *conserved], id: h-1-space-order, dt: 0.0001, end: 0.01 }
  - &plane
    <<: *time
    id: brazovskii-time-order
    parameters:
      <<: &brazovskii { metric: -1, kappa: 0, xi: 1, potential: brazovskii }
      w: cos(x) + 0.5 * cos(y + 1)
      anchor: 0.8 * cos(y)
    domain: { x: [0, 2 * pi], y: [0, 2 * pi], boundary: periodic }
    exact: { phi: cos(x + t) * (1 + 0.5 * cos(y)) + 0.7 * cos(y) * cos(2*t) }
    cells: 24
    dt: [0.008, 0.004, 0.002, 0.001]
    end: 0.08
  - { <<: [*space, *plane], id: brazovskii-space-order, dt: 0.002, end: 0.04 }
  - &descent
    id: auxiliary-small-steps
    kind: energy
    basis: derived
    claim: The scheme has no energy law, but at small steps it lowers the auxiliary functional within a cycle.
    energy: modified
    <<: &draws
      cells: 32
      dt: { min: 1e-4, max: 0.1 }
      steps: 12
      runs: 30
      initial: { phi: { min: -1, max: 1 } }
  - <<: *descent
    id: auxiliary-large-steps
    basis: stated
    claim: The auxiliary functional never rises, at any step.
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Table 1
    expect: refuted
    because: The paper finds that it diverges at dt = 5. Past dt = 1 the matrix 1/dt + f'' is negative near phi = 0.
    dt: { min: 1e-4, max: 10 }
    runs: 10
  - id: mass
    kind: conserved
    basis: stated
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Remark 2
    <<: *draws
    parameters: { metric: -1 }
    options: { iterations: 4 }
    dt: { min: 1e-5, max: 0.001 }
    runs: 20
  - id: speed
    kind: bench
    parameters: { metric: -1, kappa: 0.04 }
    options: { iterations: 100 }
    cells: 200
    dt: 0.001
    steps: 200
    initial: { phi: 0.6 - 0.1 * cos(pi*x) }
