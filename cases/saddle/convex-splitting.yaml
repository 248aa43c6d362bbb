# yaml-language-server: $schema=../case.schema.json
title: Saddle search, convex-splitting scheme, orders, laws and speed
description: >-
  The order checks pose one cycle with a given mode and anchor. Their solutions have no symmetry and move along the
  mode, so the rank-one terms, with both alpha and beta, take part in the source.
model: saddle
scheme: saddle/convex-splitting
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
    id: auxiliary-l2
    kind: energy
    basis: stated
    claim: Where the splitting is convex, the auxiliary functional never rises within a cycle, at any step.
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Theorem 5
    energy: modified
    # The double well, continued by parabolas: f'' <= 2 for every phi, so no state leaves the convex range.
    parameters: &convex { potential: "abs(phi) < 1 ? (phi^2 - 1)^2 / 4 : (abs(phi) - 1)^2" }
    <<: &draws
      cells: 32
      dt: { min: 1e-4, max: 1e4 }
      steps: 12
      runs: 30
      initial: { phi: { min: -1, max: 1 } }
      vary: { kappa: { min: 0.01, max: 0.2 }, alpha: { min: 0, max: 2 }, beta: { min: 1.1, max: 3 } }
  - <<: *descent
    id: auxiliary-h-1
    parameters: { <<: *convex, metric: -1, beta: 3 }
    domain: { x: [0, 1], boundary: periodic }
    vary: { kappa: { min: 0.01, max: 0.2 }, alpha: { min: -1.5, max: 2 } }
  - <<: *descent
    id: auxiliary-negative-beta
    parameters: { <<: *convex, alpha: 3 }
    vary: { beta: { min: -1.5, max: 0 } }
  - <<: *descent
    id: auxiliary-brazovskii
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Theorem 5 and Remark 3
    parameters: *brazovskii
    options: { stabiliser: 22.6 }
    domain: { x: [0, 4 * pi], y: [0, 4 * pi], boundary: periodic }
    cells: 12
    runs: 20
    initial: { phi: { min: -2, max: 2 } }
    vary: { alpha: { min: 0, max: 1 } }
  - &quartic
    <<: *descent
    id: auxiliary-quartic
    claim: With the paper's potential and C = 1, the auxiliary functional does not rise from a front.
    parameters: {}
    options: { stabiliser: 2 }
    initial: { phi: 0.9 * cos(pi*x) + 0.1 * cos(2*pi*x) }
    vary: { kappa: { min: 0.01, max: 0.2 } }
  - <<: *quartic
    id: auxiliary-leaves-convex-range
    basis: derived
    claim: With C = 1 it is enough that the state begins within the wells.
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Remark 1
    expect: refuted
    because: >-
      Unlike a gradient flow, the search has no maximum principle. At this state, which a random search found, the
      Hessian is positive, so L has no minimum (section 4.3): the state climbs out of the convex range, and then L rises.
    parameters: { kappa: 0.047 }
    vary: {}
    dt: 100
    steps: 20
    initial: { phi: tanh(160 * (0.08 - x)) }
  - <<: *quartic
    id: auxiliary-outside-convex-range
    claim: With C = 1 the auxiliary functional never rises, whatever the state.
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Remark 1
    expect: refuted
    because: >-
      With C = 1 the explicit part is convex only for |phi| <= 1, as Remark 1 says. Where f'' exceeds 2S, a large step
      overshoots by more than it corrects.
    initial: { phi: { min: -3, max: 3 } }
  - id: mass
    kind: conserved
    basis: stated
    source: Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional, Remark 2
    <<: *draws
    parameters: { metric: -1 }
    options: { iterations: 4 }
    # From a random state a search may run away, and then round-off grows with it: these runs are too short for that.
    dt: { min: 1e-6, max: 0.001 }
    runs: 20
  - id: speed
    kind: bench
    parameters: { metric: -1, kappa: 0.04 }
    options: { iterations: 250 }
    cells: 200
    dt: 0.001
    steps: 500
    initial: { phi: 0.6 - 0.1 * cos(pi*x) }
