# yaml-language-server: $schema=../case.schema.json
title: Steady lamellae as the interface thins (Folch and Plapp, Table II and Figs. 10 and 11)
description: >-
  The symmetric alloy with l_D = 51200 d and l_T = 4 l_D. Lengths are in Jackson-Hunt spacings (2.17), for which
  P(1/2) = 7 zeta(3) / (8 pi^3); the pulling speed is 1, and so is m times the plateau. A front starts flat at an
  undercooling of 0.003, and its distance from the steady one falls e-fold in a time of about 1/4.
model: eutectic
scheme: eutectic/multiscale
parameters:
  width: spacing / 32
  capillary_length: sqrt(0.033922157 / 51200)
  diffusivity: 51200 * capillary_length
  pulling_speed: 1
  gradient: 1 / (4 * diffusivity)
  undercooling: 0.003 + gradient * 0.4
domain: { x: [0, 0.5], y: [0, 4.8], boundary: no-flux }
define:
  spacing: 1
  solid: (1 - tanh((y - 0.4) / (sqrt(2) * width))) / 2
  left: (1 - tanh((x - 0.25) / (sqrt(2) * width))) / 2
  scaled_diffusivity: diffusivity * tau_mean / width^2
  scaled_speed: pulling_speed * tau_mean / width
  scaled_step: 0.8^2 / (5 * scaled_diffusivity)
  thermal_length: slope_beta * plateau / gradient / width
run:
  cells: [20, 192]
  dt: h^2 / (5 * diffusivity)
  end: 1
  initial: &flat { p_alpha: solid * left, p_beta: solid * (1 - left), mu: 0 }
checks:
  - id: table-2
    kind: reference
    basis: arithmetic
    claim: The physical inputs give the table's computational parameters, to the digits printed.
    source: Folch and Plapp, Quantitative phase-field modeling of two-phase solidification, Table II
    cells: [20, 192]
    dt: &step h^2 / (5 * diffusivity)
    end: 1e-9
    initial: *flat
    measure: lambda
    tolerance: 0.01%
    variants:
      r64: { parameters: { width: spacing / 64 } }
      r96: { parameters: { width: spacing / 96 } }
      r128: { parameters: { width: spacing / 128 } }
    values:
      - { id: D-32, measure: scaled_diffusivity, claimed: 10.633 }
      - { id: coupling-32, measure: lambda, claimed: 36.197 }
      - { id: speed-32, measure: scaled_speed, claimed: 0.0079729 }
      - { id: thermal-32, measure: thermal_length, claimed: 5334.5 }
      - { id: step-32, measure: scaled_step, claimed: 0.012038 }
      - { id: D-64, variant: r64, measure: scaled_diffusivity, claimed: 5.3164 }
      - { id: coupling-64, variant: r64, measure: lambda, claimed: 18.098 }
      - { id: speed-64, variant: r64, measure: scaled_speed, claimed: 0.0019932 }
      - { id: thermal-64, variant: r64, measure: thermal_length, claimed: 10669 }
      - { id: step-64, variant: r64, measure: scaled_step, claimed: 0.024077 }
      - { id: D-96, variant: r96, measure: scaled_diffusivity, claimed: 3.5442 }
      - { id: coupling-96, variant: r96, measure: lambda, claimed: 12.066 }
      - { id: speed-96, variant: r96, measure: scaled_speed, claimed: 0.00088588 }
      - { id: thermal-96, variant: r96, measure: thermal_length, claimed: 16003 }
      - { id: step-96, variant: r96, measure: scaled_step, claimed: 0.036115 }
      - { id: D-128, variant: r128, measure: scaled_diffusivity, claimed: 2.6582 }
      - { id: coupling-128, variant: r128, measure: lambda, claimed: 9.0491 }
      - { id: speed-128, variant: r128, measure: scaled_speed, claimed: 0.00049831 }
      - { id: thermal-128, variant: r128, measure: thermal_length, claimed: 21338 }
      - { id: step-128, variant: r128, measure: scaled_step, claimed: 0.048153 }
  - id: grids-agree
    kind: reference
    basis: derived
    claim: The coarser grids, the band and the moving box change the front's undercooling and shape by less than 0.5%.
    source: Folch and Plapp, section IV A
    options: { behind: 0.4 }
    cells: [20, 192]
    dt: *step
    end: 0.15
    initial: *flat
    measure: front_undercooling
    variants:
      uniform: { scheme: eutectic/antitrapping, domain: { x: [0, 0.5], y: [0, 1.5], boundary: no-flux }, cells: [20, 60] }
    values:
      - { id: coarsened }
      - { id: uniform, variant: uniform }
      - { id: depth, measure: junction_depth }
      - { id: uniform_depth, measure: junction_depth, variant: uniform }
      - { id: undercooling, formula: coarsened / uniform, claimed: 1, tolerance: 0.5% }
      - { id: shape, formula: depth / uniform_depth, claimed: 1, tolerance: 0.5% }
  - &thinning
    id: with-current
    kind: reference
    basis: stated
    tier: full
    cost: 220
    claim: >-
      The fronts at 64 and 96 widths to a spacing coincide, taken as within 1% of the undercooling at the lamella's tip
      and at the trijunction. The mean undercooling is that of the paper's Jackson-Hunt fit, to 2%. The contact angle is
      within 2 degrees of 30, and nearer as the interface thins.
    source: Folch and Plapp, Quantitative phase-field modeling of two-phase solidification, Figs. 10a, 11 and 12
    parameters: { width: spacing / 64 }
    cells: [40, 384]
    dt: *step
    end: 1
    initial: *flat
    measure: front_undercooling
    variants:
      thin: { parameters: { width: spacing / 96 }, cells: [60, 576] }
    values:
      - { id: undercooling, claimed: 0.003023, tolerance: 2%, basis: published }
      - { id: tip, measure: &tip front_undercooling - gradient * left_height }
      - { id: thin_tip, measure: *tip, variant: thin }
      - { id: junction, measure: &junction front_undercooling + gradient * junction_depth }
      - { id: thin_junction, measure: *junction, variant: thin }
      - { id: tips-coincide, formula: tip / thin_tip, claimed: 1, tolerance: 1% }
      - { id: junctions-coincide, formula: junction / thin_junction, claimed: 1, tolerance: 1% }
      - { id: angle, measure: contact_angle, claimed: 30, tolerance: 2, basis: calibrated }
      - { id: thin_angle, measure: contact_angle, variant: thin }
      - { id: angle-converges, formula: abs((thin_angle - 30) / (angle - 30)), range: [null, 1] }
  - <<: *thinning
    id: current-or-none
    cost: 100
    claim: >-
      With the current, at 64 widths to a spacing, the undercooling is that of the paper's fit to 2% and the angle within
      2 degrees of 30. Without it the undercooling misses that, and changes at least twice as much from 32 widths to 64.
    source: Folch and Plapp, Quantitative phase-field modeling of two-phase solidification, Figs. 10a, 10b and 11
    variants:
      thick: { cells: [20, 192], parameters: { width: spacing / 32 } }
      bare: { parameters: { antitrapping: 0 } }
      bare_thick: { cells: [20, 192], parameters: { width: spacing / 32, antitrapping: 0 } }
    values:
      - { id: undercooling, claimed: 0.003023, tolerance: 2%, basis: calibrated }
      - { id: angle, measure: contact_angle, claimed: 30, tolerance: 2, basis: calibrated }
      - { id: thick, variant: thick }
      - { id: bare, variant: bare }
      - { id: bare_thick, variant: bare_thick }
      - { id: miss-without, formula: abs(bare / 0.003023 - 1), range: [0.02, null], basis: calibrated }
      - id: slower-without
        formula: abs((bare_thick - bare) / (thick - undercooling))
        range: [2, null]
        unreproduced: >-
          The factor is 1.95. Two is our reading of the paper's "large errors", and at 32 widths the run with the current
          has not converged either, as the paper also finds.
  - <<: *thinning
    id: finest
    basis: published
    cost: 450
    claim: At 128 widths to a spacing the undercooling is still that of the paper's fit, to 2%, and the angle within 2 degrees of 30.
    parameters: { width: spacing / 128 }
    cells: [80, 768]
    variants: {}
    values:
      - { id: undercooling, claimed: 0.003023, tolerance: 2% }
      - { id: angle, measure: contact_angle, claimed: 30, tolerance: 2, basis: calibrated }
