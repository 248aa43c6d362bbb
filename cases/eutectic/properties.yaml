# yaml-language-server: $schema=../case.schema.json
title: Eutectic schemes, energy, solute, binary interfaces and speed
description: >-
  Only the minimal model has an energy law. The one-sided model keeps the solute, and both keep a third phase out of an
  interface between two.
model: eutectic
scheme: eutectic/antitrapping
parameters:
  width: 1
  capillary_length: 0.1
  diffusivity: 3
  composition_alpha: -0.4
  composition_beta: 0.6
  slope_beta: 2
  undercooling: 0.02
  gradient: 0.002
  saddle_alpha: 1
  saddle_beta: 2
  saddle_liquid: 4
domain: { x: [0, 9.6], y: [0, 9.6], boundary: { x: periodic, y: no-flux } }
define:
  solid: (1 - tanh((y - 14) / sqrt(2))) / 2
  left: (1 - tanh((x - 8) / sqrt(2))) / 2
checks:
  - id: energy
    kind: energy
    basis: stated
    claim: The free energy of the minimal model never rises at steps up to h^2 / (8 D).
    source: &minimal Folch and Plapp, Quantitative phase-field modeling of two-phase solidification, section III A
    scheme: eutectic/variational
    cells: 12
    dt: { min: 1e-4, max: h^2 / (8 * diffusivity) }
    steps: 30
    runs: 25
    initial: &rough
      p_alpha: { min: 0, max: 0.5 }
      p_beta: { min: 0, max: 0.5 }
      mu: { min: -0.05, max: 0.05 }
  - &solute
    id: antitrapping-solute
    kind: conserved
    basis: stated
    claim: The amount of solute stays constant, also at trijunctions.
    source: Folch and Plapp, equation (3.7)
    quantity: solute
    cells: 12
    dt: { min: 1e-4, max: h^2 / (8 * diffusivity) }
    steps: 10
    runs: 15
    initial: *rough
  - { <<: *solute, id: variational-solute, scheme: eutectic/variational }
  - <<: *solute
    id: multiscale-solute
    basis: derived
    claim: While the box stands still, no solute is lost between the grids.
    scheme: eutectic/multiscale
    options: { band: 0, behind: 16, ahead: 25 }
    domain: { x: [0, 16], y: [0, 208], boundary: no-flux }
    cells: [20, 260]
    runs: 6
    initial: &lamellae { p_alpha: solid * left, p_beta: solid * (1 - left), mu: { min: -0.05, max: 0.05 } }
  - &absent
    id: no-beta
    kind: conserved
    basis: stated
    claim: A phase that is absent stays so, to 1e-12, whatever the other two and the solute do.
    source: Folch and Plapp, equation (3.9a)
    quantity: maximum(abs(p_beta))
    bounds: [null, 1e-12]
    cells: 12
    dt: { min: 1e-3, max: h^2 / (8 * diffusivity) }
    steps: 20
    runs: 8
    initial: { p_alpha: { min: 0, max: 1 }, p_beta: 0, mu: { min: -0.05, max: 0.05 } }
  - <<: *absent
    id: no-alpha
    quantity: maximum(abs(p_alpha))
    initial: { p_alpha: 0, p_beta: { min: 0, max: 1 }, mu: { min: -0.05, max: 0.05 } }
  - <<: *absent
    id: no-liquid
    quantity: maximum(abs(p_liquid))
    initial: { p_alpha: { min: 0, max: 1 }, p_beta: 1 - p_alpha, mu: { min: -0.05, max: 0.05 } }
  - { <<: *absent, id: variational-no-beta, scheme: eutectic/variational }
  - <<: *absent
    id: as-printed-no-beta
    options: { tilt: printed }
    dt: 0.02
    steps: 5
    initial: { p_alpha: (1 + cos(pi * y / 9.6)) / 2, p_beta: 0, mu: 0 }
    expect: refuted
    because: As transcribed, (3.25) leaves g_alpha a slope of 15/2 p_alpha^2 p_L^2 towards beta on the alpha-liquid interface.
  - id: third-phase-decays
    kind: reference
    basis: derived
    claim: A trace of beta in a growing alpha-liquid interface dies out, by a factor of a million in a time of 40.
    source: Folch and Plapp, equation (3.9b)
    domain: { x: [0, 3.2], y: [0, 32], boundary: no-flux }
    cells: [4, 40]
    dt: h^2 / (8 * diffusivity)
    end: 40
    initial: { p_alpha: solid, p_beta: 0.1 * solid * (1 - solid), mu: -0.05 }
    measure: maximum(abs(p_beta)) / start(maximum(abs(p_beta)))
    range: [null, 1e-6]
  - &speed
    id: antitrapping-speed
    kind: bench
    claim: Two half lamellae, on a grid of 80 x 200.
    parameters: { saddle_alpha: 0, saddle_beta: 0, saddle_liquid: 0 }
    domain: { x: [0, 64], y: [0, 160], boundary: no-flux }
    cells: [80, 200]
    dt: h^2 / (5 * diffusivity)
    steps: 100
    sizes: [[72, 180], [160, 400]]
    initial: { <<: *lamellae, mu: 0 }
  - { <<: *speed, id: variational-speed, scheme: eutectic/variational }
  - { <<: *speed, id: multiscale-speed, scheme: eutectic/multiscale, options: { behind: 20, ahead: 16 } }
