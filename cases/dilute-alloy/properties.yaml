# yaml-language-server: $schema=../case.schema.json
title: Dilute alloy, orders, balances and speed
description: >-
  Two solutes and heat, each with unequal diffusivities and its own chi, so that every term and all three antitrapping
  currents are active. The model has no energy law; what it keeps is each solute, the enthalpy and mirror symmetry.
model: dilute-alloy
scheme: dilute-alloy/antitrapping
parameters:
  solutes: 2
  lambda: 1.5
  capillary_length: 0.4
  anisotropy: 0.06
  liquid_diffusivity_T: 1.2
  solid_diffusivity_T: 0.4
  chi_T: -0.3
  partition_1: 0.3
  capillary_ratio_1: 0.7
  liquid_diffusivity_1: 1
  solid_diffusivity_1: 0.8
  chi_1: 0.2
  partition_2: 1.6
  capillary_ratio_2: 0.6
  liquid_diffusivity_2: 0.5
  solid_diffusivity_2: 0.7
  chi_2: 0.4
domain: { x: [0, 12], y: [0, 9], boundary: { x: periodic, y: no-flux } }
checks:
  - &space
    id: space-order
    kind: order
    basis: derived
    claim: Every field converges at second order in space.
    source: &section >-
      Ohno, Quantitative phase-field modeling of nonisothermal solidification in dilute multicomponent alloys with
      arbitrary diffusivities, section V A
    refine: space
    claimed: 2
    norms: [L2]
    domain: { x: [0, 1], y: [0, 1], boundary: dirichlet }
    exact:
      phi: -0.4 + 0.6 * x + 0.3 * y + 0.3 * (y + 0.2 * x)^2 - 0.2 * x^2 + 2 * t * (1 + 0.5 * x * y)
      theta: 0.4 * sin(x + 4 * t) * cos(1.5 * y) - 0.6
      u_1: 0.5 + 0.4 * cos(1.5 * x - y + 4 * t)
      u_2: -0.3 - 0.4 * sin(x + 1.3 * y - 4 * t)
    cells: [10, 14, 20, 28]
    dt: 0.1 * h^2
    end: 0.05
  - { <<: *space, id: no-antitrapping-order, scheme: dilute-alloy/no-antitrapping }
  - { <<: *space, id: five-point-order, basis: stated, options: { stencil: five-point } }
  - &time
    <<: *space
    id: time-order
    basis: stated
    claim: The step is of first order in time.
    refine: time
    claimed: 1
    cells: 10
    dt: [0.001, 0.0005, 0.00025, 0.000125]
  - <<: *time
    id: curved-order
    basis: derived
    claim: It is so where curvature alone moves phi, along an axis of the crystal, which makes the anisotropy count most.
    parameters: { lambda: 0.4, capillary_length: 1.5 }
    claimed: { phi: 1 }
    exact:
      phi: -0.5 + x + 0.15 * (y - 0.5)^2 + 0.1 * sin(20 * t)
      theta: -0.6 + 0.5 * x
      u_1: 0.5 + 0.2 * y
      u_2: -0.3 - 0.2 * x
    end: 0.1
  - &plane
    <<: *time
    id: plane-order
    basis: derived
    claim: On planes, which the differences take exactly, the step is all of the error. So the least wrong term would show.
    cells: 4
    exact:
      phi: -0.5 + 0.4 * x + 0.3 * y + 0.5 * sin(20 * t)
      theta: -0.6 + 0.5 * x - 0.3 * y + 0.3 * sin(8 * t)
      u_1: 0.5 + 0.6 * x + 0.2 * y - 0.3 * sin(9 * t)
      u_2: -0.3 - 0.2 * x - 0.4 * y + 0.3 * sin(7 * t)
  - { <<: *plane, id: no-antitrapping-plane-order, scheme: dilute-alloy/no-antitrapping }
  - <<: *time
    id: implicit-order
    basis: derived
    claim: It stays of first order with implicit heat and substeps of phi.
    options: { heat_step: implicit, substeps: 3 }
  # Each diffusivity depends on its own field or on another.
  - <<: *space
    id: varying-space-order
    claim: The order in space stays two with diffusivities that depend on the fields.
    source: &varying-section >-
      Ohno, Quantitative phase-field modeling of nonisothermal solidification in dilute multicomponent alloys with
      arbitrary diffusivities, section IV D
    parameters: &varying
      liquid_diffusivity_T: 1.2 + 0.5 * theta + 0.2 * u_1
      solid_diffusivity_T: 0.4 - 0.3 * u_2
      liquid_diffusivity_1: exp(theta) + 0.3 * u_1^2
      solid_diffusivity_1: 0.8 + 0.4 * u_1 * u_2
      liquid_diffusivity_2: 0.5 + 0.3 * u_2
      solid_diffusivity_2: 0.7 + 0.3 * theta
  - <<: *time
    id: varying-time-order
    basis: derived
    claim: So does the order in time stay one.
    source: *varying-section
    parameters: *varying

  - &solute
    id: solute-1
    kind: conserved
    basis: derived
    claim: The amount of each solute, and the enthalpy, stay constant.
    source: Ohno, equations (3.5) and (3.6)
    quantity: solute_1
    cells: [16, 12]
    dt: { min: 1e-4 * h^2, max: 0.05 * h^2 }
    steps: 10
    runs: 10
    initial: &rough
      phi: { min: -1, max: 1 }
      theta: { min: -0.5, max: 0 }
      u_1: { min: -0.4, max: 1 }
      u_2: { min: -0.4, max: 0.5 }
  - { <<: *solute, id: solute-2, quantity: solute_2, options: { stencil: five-point, substeps: 2 } }
  - { <<: *solute, id: varying-solute, parameters: *varying }
  - { <<: *solute, id: enthalpy, quantity: enthalpy }
  - <<: *solute
    id: implicit-enthalpy
    quantity: enthalpy
    options: { heat_step: implicit, substeps: 2 }
    domain: { x: [0, 12], y: [0, 9], boundary: no-flux }
  - { <<: *solute, id: no-antitrapping-solute, scheme: dilute-alloy/no-antitrapping }
  - { <<: *solute, id: no-antitrapping-enthalpy, scheme: dilute-alloy/no-antitrapping, quantity: enthalpy }
  - id: mirror
    kind: conserved
    basis: derived
    claim: A state that is symmetric in y stays so.
    mirror: y
    cells: [16, 12]
    dt: { min: 1e-4 * h^2, max: 0.05 * h^2 }
    steps: 10
    runs: 10
    initial:
      # The normal of a flat phi is round-off, which no symmetry governs.
      phi: tanh(2 - sqrt((x - 6)^2 + (y - 4.5)^2))
      theta: { min: -0.5, max: 0 }
      u_1: { min: -0.4, max: 1 }
      u_2: { min: -0.4, max: 0.5 }
