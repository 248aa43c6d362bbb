# yaml-language-server: $schema=../case.schema.json
title: Eutectic and peritectic phase diagrams
description: >-
  A closed sample of one solid and the liquid comes to rest on the liquidus and the solidus, whose slopes are m and
  m / k. In the peritectic both solids are poorer than the liquid, and beta is the stable one below T_P. The run shows
  beta spreading over alpha there.
model: eutectic
scheme: eutectic/antitrapping
parameters:
  width: 1
  capillary_length: 0.1
  diffusivity: 5
  composition_alpha: 0.1
  composition_beta: 0.2
  composition_liquid: 0.3
  slope_alpha: -300
  slope_beta: -100
  partition_alpha: 0.8
  partition_beta: 0.7
  undercooling: 1
domain: { x: [0, 96], y: [0, 64], boundary: no-flux }
define:
  composition: composition_liquid + plateau * c
  solid: (1 - tanh((y - 8) / sqrt(2))) / 2
  cap: (1 - tanh((sqrt(x^2 + (y - 8)^2) - 14) / sqrt(2))) / 2
run:
  cells: [120, 80]
  dt: h^2 / (5 * diffusivity)
  end: 1500
  initial: { p_alpha: solid, p_beta: cap * (1 - solid), mu: 0.03 }
checks:
  - &beta
    id: peritectic-beta
    kind: reference
    basis: stated
    claim: The liquid and the solid end with the compositions of the phase diagram, to 1% of their shift from the invariant point.
    source: Folch and Plapp, Quantitative phase-field modeling of two-phase solidification, equations (3.32), (4.3) and (4.4)
    scheme: eutectic/variational
    domain: { x: [0, 1], y: [0, 20], boundary: no-flux }
    cells: [2, 40]
    dt: h^2 / (4 * diffusivity)
    end: 200
    initial: { p_alpha: 0, p_beta: solid, mu: 0 }
    measure: maximum(composition) - composition_liquid
    tolerance: 1%
    values:
      - { id: liquidus, claimed: -undercooling / slope_beta }
      - { id: solidus, measure: minimum(composition) - composition_beta, claimed: -partition_beta * undercooling / slope_beta }
  - &alpha
    <<: *beta
    id: peritectic-alpha
    parameters: { undercooling: -1 }
    initial: { p_alpha: solid, p_beta: 0, mu: 0 }
    values:
      - { id: liquidus, claimed: -undercooling / slope_alpha }
      - { id: solidus, measure: minimum(composition) - composition_alpha, claimed: -partition_alpha * undercooling / slope_alpha }
  - <<: *alpha
    id: eutectic-alpha
    parameters: &eutectic { composition_beta: 0.6, slope_beta: 100, partition_beta: 1.5, undercooling: -1 }
  - <<: *beta
    id: eutectic-beta
    parameters: *eutectic
    measure: minimum(composition) - composition_liquid
    values:
      - { id: liquidus, claimed: -undercooling / slope_beta }
      - { id: solidus, measure: maximum(composition) - composition_beta, claimed: -partition_beta * undercooling / slope_beta }
