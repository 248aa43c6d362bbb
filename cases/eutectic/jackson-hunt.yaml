# yaml-language-server: $schema=../case.schema.json
title: The Jackson-Hunt curve (Folch and Plapp, Fig. 12)
description: >-
  The symmetric alloy with l_D = 51200 d and l_T = 4 l_D. Lengths are in Jackson-Hunt spacings (2.17), for which
  P(1/2) = 7 zeta(3) / (8 pi^3); the pulling speed is 1, and so is m times the plateau. The law (2.15) makes
  undercooling times spacing a straight line in the square of the spacing, which is fitted to four spacings at the
  second line of Table II. The paper's fit has its minimum at 0.02468 l_D.
model: eutectic
scheme: eutectic/multiscale
parameters:
  width: 1 / 64
  capillary_length: sqrt(0.033922157 / 51200)
  diffusivity: 51200 * capillary_length
  pulling_speed: 1
  gradient: 1 / (4 * diffusivity)
  undercooling: 0.0031 + gradient * 0.3
domain: { x: [0, 0.4], y: [0, 4.8], boundary: no-flux }
define:
  solid: (1 - tanh((y - 0.3) / (sqrt(2) * width))) / 2
checks:
  - &curve
    id: curve
    kind: reference
    basis: published
    tier: full
    cost: 240
    claim: >-
      The minimum of the fitted curve is the paper's, to 2% in the undercooling and 3% in the spacing, and no point is
      1% off the curve.
    source: Folch and Plapp, Quantitative phase-field modeling of two-phase solidification, section IV D
    cells: [32, 384]
    dt: h^2 / (5 * diffusivity)
    end: 1.2
    initial: { p_alpha: solid * (1 - tanh((x - 0.2) / (sqrt(2) * width))) / 2, p_beta: solid - p_alpha, mu: 0 }
    measure: front_undercooling
    variants:
      s10:
        domain: { x: [0, 0.5], y: [0, 4.8], boundary: no-flux }
        cells: [40, 384]
        initial: { p_alpha: solid * (1 - tanh((x - 0.25) / (sqrt(2) * width))) / 2, p_beta: solid - p_alpha, mu: 0 }
      s12:
        domain: { x: [0, 0.6], y: [0, 4.8], boundary: no-flux }
        cells: [48, 384]
        initial: { p_alpha: solid * (1 - tanh((x - 0.3) / (sqrt(2) * width))) / 2, p_beta: solid - p_alpha, mu: 0 }
      s14:
        domain: { x: [0, 0.7], y: [0, 4.8], boundary: no-flux }
        cells: [56, 384]
        initial: { p_alpha: solid * (1 - tanh((x - 0.35) / (sqrt(2) * width))) / 2, p_beta: solid - p_alpha, mu: 0 }
    values:
      - &at8 { id: at8 }
      - &at10 { id: at10, variant: s10 }
      - &at12 { id: at12, variant: s12 }
      - &at14 { id: at14, variant: s14 }
      # Least squares for the spacings 0.8, 1, 1.2 and 1.4, whose squares have the mean 1.26.
      - &diffusive { id: diffusive, formula: (-0.62 * 0.8 * at8 - 0.26 * at10 + 0.18 * 1.2 * at12 + 0.7 * 1.4 * at14) / 0.9744 }
      - &capillary { id: capillary, formula: (0.8 * at8 + at10 + 1.2 * at12 + 1.4 * at14) / 4 - 1.26 * diffusive }
      - { id: undercooling, formula: 2 * sqrt(diffusive * capillary), claimed: 0.003023, tolerance: 2% }
      - { id: spacing, formula: sqrt(capillary / diffusive) / diffusivity, claimed: 0.02468, tolerance: 3% }
      - &misfit
        id: misfit
        basis: stated
        formula: >-
          max(abs((0.8 * diffusive + capillary / 0.8) / at8 - 1), abs((diffusive + capillary) / at10 - 1),
          abs((1.2 * diffusive + capillary / 1.2) / at12 - 1), abs((1.4 * diffusive + capillary / 1.4) / at14 - 1))
        range: [null, 0.01]
  - <<: *curve
    id: thick-curve
    basis: calibrated
    cost: 70
    claim: >-
      At the first line of Table II the points also follow the law to 1%, with a minimum within 10% of Jackson and Hunt's
      own values.
    parameters: { width: 1 / 32 }
    cells: [16, 192]
    variants:
      s10:
        domain: { x: [0, 0.5], y: [0, 4.8], boundary: no-flux }
        cells: [20, 192]
        initial: { p_alpha: solid * (1 - tanh((x - 0.25) / (sqrt(2) * width))) / 2, p_beta: solid - p_alpha, mu: 0 }
      s12:
        domain: { x: [0, 0.6], y: [0, 4.8], boundary: no-flux }
        cells: [24, 192]
        initial: { p_alpha: solid * (1 - tanh((x - 0.3) / (sqrt(2) * width))) / 2, p_beta: solid - p_alpha, mu: 0 }
      s14:
        domain: { x: [0, 0.7], y: [0, 4.8], boundary: no-flux }
        cells: [28, 192]
        initial: { p_alpha: solid * (1 - tanh((x - 0.35) / (sqrt(2) * width))) / 2, p_beta: solid - p_alpha, mu: 0 }
    values:
      - *at8
      - *at10
      - *at12
      - *at14
      - *diffusive
      - *capillary
      - { id: undercooling, formula: 2 * sqrt(diffusive * capillary), claimed: 0.003251, tolerance: 10% }
      - { id: spacing, formula: sqrt(capillary / diffusive) / diffusivity, claimed: 0.02403, tolerance: 10% }
      - *misfit
