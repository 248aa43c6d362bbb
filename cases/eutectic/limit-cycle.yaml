# yaml-language-server: $schema=../case.schema.json
title: The oscillatory limit cycle (Folch and Plapp, Fig. 15)
description: >-
  The symmetric alloy with l_D = 51200 d and l_T = 4 l_D. Lengths are in Jackson-Hunt spacings (2.17), for which
  P(1/2) = 7 zeta(3) / (8 pi^3); the pulling speed is 1, and so is m times the plateau. At 2.2 times that
  spacing, with 64 widths to it, lamellae of unequal width start to oscillate.
model: eutectic
scheme: eutectic/multiscale
parameters:
  width: 2.2 / 64
  capillary_length: sqrt(0.033922157 / 51200)
  diffusivity: 51200 * capillary_length
  pulling_speed: 1
  gradient: 1 / (4 * diffusivity)
  undercooling: 0.004 + gradient * 0.6
options: { behind: 9 }
domain: { x: [0, 1.1], y: [0, 13.2], boundary: no-flux }
define:
  solid: (1 - tanh((y - 0.6) / (sqrt(2) * width))) / 2
run:
  cells: [40, 480]
  dt: h^2 / (5 * diffusivity)
  end: 12
  initial: &uneven { p_alpha: solid * (1 - tanh((x - 0.63) / (sqrt(2) * width))) / 2, p_beta: solid - p_alpha, mu: 0 }
checks:
  - id: saturates
    kind: reference
    basis: calibrated
    tier: full
    cost: 300
    claim: >-
      The trijunction swings by more than 2% of the spacing, with an amplitude that has settled to 5%. At 1.54
      Jackson-Hunt spacings the same disturbance dies out.
    source: Folch and Plapp, Quantitative phase-field modeling of two-phase solidification, section IV E
    options: { behind: 1.1 }
    cells: [40, 480]
    dt: h^2 / (5 * diffusivity)
    end: 18
    every: 0.02
    initial: *uneven
    measure: abs(junction_x - 0.55) / 2.2
    variants:
      narrow:
        domain: { x: [0, 0.77], y: [0, 13.2], boundary: no-flux }
        cells: [28, 480]
        end: 6
        initial: { p_alpha: solid * (1 - tanh((x - 0.44) / (sqrt(2) * width))) / 2, p_beta: solid - p_alpha, mu: 0 }
    values:
      - { id: earlier, largest: [12, 15] }
      - { id: amplitude, largest: [15, 18], range: [0.02, 0.25] }
      - { id: settled, formula: amplitude / earlier, claimed: 1, tolerance: 5% }
      - { id: crosses-the-middle, measure: (0.55 - junction_x) / 2.2, largest: [15, 18], range: [0.02, 0.25] }
      - { id: and-back, measure: (junction_x - 0.55) / 2.2, largest: [15, 18], range: [0.02, 0.25] }
      - { id: narrow, measure: abs(junction_x - 0.385) / 1.54, variant: narrow, largest: [4, 6], range: [null, 0.005] }
