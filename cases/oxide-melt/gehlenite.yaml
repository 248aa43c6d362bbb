# yaml-language-server: $schema=../case.schema.json
title: Gehlenite dissolving in CaO-Al2O3-SiO2 (Heulens et al., Figs. 4 and 5)
description: >-
  The compositions and the kinetic coefficient are the paper's. It gives no other numbers, so the liquid is the
  paraboloid (28), and the driving force and the mobilities are ours. The claimed values are those of the exact
  similarity solution, with diffusion on both sides of the front.
scheme: oxide-melt/explicit
parameters:
  melt: [0.45, 0.10]
  composition2: [0.5, 0.25]
  curvature: [[1.375e10, 1.420e10], [1.420e10, 4.307e10]]
  gibbs2: 1e8
  mobility1: [[2e-21, 0], [0, 2e-21]]
  mobility2: mobility1 / steepness
  tension: 0.3
  width: 1e-7
  kinetics: 5e-4
domain: { x: [-5e-6, 5e-6], boundary: no-flux }
run:
  cells: 800
  dt: 2.5e-7
  end: 0.016
  snapshots: 4
  initial: &couple
    eta1: (1 + tanh(2 * x / width)) / 2
    eta2: 1 - eta1
    c1: entry(phi1 * melt + phi2 * composition2, 1)
    c2: entry(phi1 * melt + phi2 * composition2, 2)
checks:
  - &tie
    id: equal-mobilities
    kind: reference
    basis: derived
    claim: The ratio of the mobilities selects the tie-line, here to the 0.001 at which the paper tabulates its liquid.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, section 5.1 and Fig. 4
    cells: 800
    dt: 2.5e-7
    end: 0.016
    initial: *couple
    measure: front
    tolerance: 0.001
    values:
      - { id: CaO, measure: tie1, claimed: 0.453197 }
      - { id: Al2O3, measure: tie2, claimed: 0.113249 }
      - &earlier { id: earlier, at: 0.009 }
      - &later { id: later }
      - &alpha { id: alpha, formula: (later - earlier) / (sqrt(0.016) - sqrt(0.009)), claimed: -1.07871e-6, tolerance: 5% }
  - <<: *tie
    id: faster-CaO
    parameters: { mobility1: [[5e-21, 0], [0, 5e-22]] }
    values:
      - { id: CaO, measure: tie1, claimed: 0.440263 }
      - { id: Al2O3, measure: tie2, claimed: 0.118454 }
      - *earlier
      - *later
      - { <<: *alpha, claimed: -6.32391e-7 }
  - <<: *tie
    id: faster-Al2O3
    parameters: { mobility1: [[2.5e-22, 0], [0, 2.5e-21]] }
    values:
      - { id: CaO, measure: tie1, claimed: 0.471416 }
      - { id: Al2O3, measure: tie2, claimed: 0.106273 }
      - *earlier
      - *later
      - { <<: *alpha, claimed: -1.07589e-6 }
  - <<: *tie
    id: paraboloids
    basis: stated
    claim: Neither the liquid from which the solid's paraboloid is built, nor a steeper one, moves the tie-line by 0.001.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, section 5.2 and Fig. 5
    end: 0.008
    variants:
      a: { parameters: { tangent: [0.44, 0.118] } }
      b: { parameters: { tangent: [0.453, 0.113] } }
      c: { parameters: { tangent: [0.471, 0.106] } }
      steep: { parameters: { steepness: 100 }, dt: 1.25e-7 }
    values:
      - { id: x0, measure: tie1 }
      - { id: y0, measure: tie2 }
      - { id: x_a, measure: tie1, variant: a }
      - { id: y_a, measure: tie2, variant: a }
      - { id: x_b, measure: tie1, variant: b }
      - { id: y_b, measure: tie2, variant: b }
      - { id: x_c, measure: tie1, variant: c }
      - { id: y_c, measure: tie2, variant: c }
      - { id: x_steep, measure: tie1, variant: steep }
      - { id: y_steep, measure: tie2, variant: steep }
      - id: tangent
        formula: max(hypot(x_a - x0, y_a - y0), hypot(x_b - x0, y_b - y0), hypot(x_c - x0, y_c - y0))
        range: [0, 0.001]
        unreproduced: >-
          The shift is 0.0016, a hundredth of the tie-line, and the exact solution has 0.0015: the solid diffuses
          towards the potentials of the front. The paper says only that the lines coincide; the bound is ours.
      - { id: steepness, formula: "hypot(x_steep - x0, y_steep - y0)", range: [0, 0.001] }
