# yaml-language-server: $schema=../case.schema.json
title: Lamellae of CBr4-C2Cl6, in SI units (Folch and Plapp, Tables I and III and Figs. 13 and 14)
description: >-
  The values of Table I, with l_D = 41796 d and l_T = 4 l_D: a pulling speed of 1.8 micrometres a second and a gradient
  of 110 K/cm. The spacing is that of Jackson and Hunt, (2.17), at 30 degrees.
model: eutectic
scheme: eutectic/multiscale
parameters:
  width: spacing / 32
  capillary_length: 6.5e-9
  diffusivity: 0.5e-9
  composition_alpha: 0.088
  composition_beta: 0.185
  composition_liquid: 0.088 + 0.097 / 3.5
  slope_alpha: -82
  slope_beta: 164
  pulling_speed: diffusivity / diffusion_length
  gradient: (slope_beta - slope_alpha) / 2 * plateau / (4 * diffusion_length)
  undercooling: 0.033 + gradient * 0.4 * spacing
domain: { x: [0, spacing / 2], y: [0, 4.8 * spacing], boundary: no-flux }
define:
  diffusion_length: 41796 * capillary_length
  # The share of alpha, and the sum P of it under (2.17).
  eta: c_beta
  P: 0.024360794
  spacing: sqrt(diffusion_length * 2 * capillary_length * ((1 - eta) * c_beta - eta * c_alpha) / P)
  solid: (1 - tanh((y - 0.4 * spacing) / (sqrt(2) * width))) / 2
  left: (1 - tanh((x - eta * spacing / 2) / (sqrt(2) * width))) / 2
  scaled_diffusivity: diffusivity * tau_mean / width^2
  scaled_speed: pulling_speed * tau_mean / width
  scaled_step: 0.8^2 / (5 * scaled_diffusivity)
  thermal_alpha: -slope_alpha * plateau / gradient / width
  thermal_beta: slope_beta * plateau / gradient / width
run:
  cells: [20, 192]
  dt: h^2 / (5 * diffusivity)
  end: 10
  initial: &flat { p_alpha: solid * left, p_beta: solid * (1 - left), mu: 0 }
checks:
  - id: table-3
    kind: reference
    basis: arithmetic
    claim: The physical inputs give the table's computational parameters, to the digits printed.
    source: Folch and Plapp, Quantitative phase-field modeling of two-phase solidification, Table III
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
      - { id: D-32, measure: scaled_diffusivity, claimed: 14.852 }
      - { id: coupling-32, measure: lambda, claimed: 42.713 }
      - { id: speed-32, measure: scaled_speed, claimed: 0.013141 }
      - { id: alpha-32, measure: thermal_alpha, claimed: 3013.7 }
      - { id: beta-32, measure: thermal_beta, claimed: 6027.4 }
      - { id: step-32, measure: scaled_step, claimed: 0.0086186 }
      - { id: D-64, variant: r64, measure: scaled_diffusivity, claimed: 7.4258 }
      - { id: coupling-64, variant: r64, measure: lambda, claimed: 21.357 }
      - { id: speed-64, variant: r64, measure: scaled_speed, claimed: 0.0032854 }
      - { id: alpha-64, variant: r64, measure: thermal_alpha, claimed: 6027.4 }
      - { id: beta-64, variant: r64, measure: thermal_beta, claimed: 12055 }
      - { id: step-64, variant: r64, measure: scaled_step, claimed: 0.017237 }
      - { id: D-96, variant: r96, measure: scaled_diffusivity, claimed: 4.9505 }
      - { id: coupling-96, variant: r96, measure: lambda, claimed: 14.238 }
      - { id: speed-96, variant: r96, measure: scaled_speed, claimed: 0.0014602 }
      - { id: alpha-96, variant: r96, measure: thermal_alpha, claimed: 9041.1 }
      - { id: beta-96, variant: r96, measure: thermal_beta, claimed: 18082 }
      - { id: step-96, variant: r96, measure: scaled_step, claimed: 0.025856 }
      - { id: D-128, variant: r128, measure: scaled_diffusivity, claimed: 3.7129 }
      - { id: coupling-128, variant: r128, measure: lambda, claimed: 10.678 }
      - { id: speed-128, variant: r128, measure: scaled_speed, claimed: 0.00082134 }
      - { id: alpha-128, variant: r128, measure: thermal_alpha, claimed: 12055 }
      - { id: beta-128, variant: r128, measure: thermal_beta, claimed: 24110 }
      - { id: step-128, variant: r128, measure: scaled_step, claimed: 0.034474 }
  - id: thinning
    kind: reference
    basis: stated
    tier: full
    cost: 1500
    claim: >-
      The tip of the alpha lamella has converged at 64 widths to a spacing, taken as within 1% of its undercooling at
      96. The trijunction's rotation does not vanish with the width: at 96 it is above 3/4 of that at 64, where a
      thin-interface effect would leave 2/3.
    source: Folch and Plapp, Quantitative phase-field modeling of two-phase solidification, Figs. 13 and 14
    parameters: { width: spacing / 64 }
    cells: [40, 384]
    dt: *step
    end: 40
    initial: *flat
    measure: front_undercooling - gradient * left_height
    variants:
      thin: { parameters: { width: spacing / 96 }, cells: [60, 576] }
    values:
      - { id: tip }
      - { id: thin_tip, variant: thin }
      - { id: tilt, measure: junction_tilt }
      - { id: thin_tilt, measure: junction_tilt, variant: thin }
      - { id: tips-coincide, formula: tip / thin_tip, claimed: 1, tolerance: 1% }
      - { id: rotation-stays, formula: thin_tilt / tilt, range: [0.75, null] }
