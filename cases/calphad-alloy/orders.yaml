# yaml-language-server: $schema=../case.schema.json
title: CALPHAD alloy, orders against manufactured solutions
description: >-
  Regular solutions that depend on temperature, with cooling, a gradient, cross diffusion and a diffusivity that depends
  on composition. Every phase is present everywhere, so the obstacle is not met. The walls are Dirichlet so that no
  interface normal passes through zero. The paper states no order; these are those of its kind of discretisation.
scheme: calphad-alloy/noniterative
define:
  mixing_1: c1_1 * log(c1_1) + c2_1 * log(c2_1) + (1 - c1_1 - c2_1) * log(1 - c1_1 - c2_1)
  mixing_2: c1_2 * log(c1_2) + c2_2 * log(c2_2) + (1 - c1_2 - c2_2) * log(1 - c1_2 - c2_2)
  mixing_L: c1_L * log(c1_L) + c2_L * log(c2_L) + (1 - c1_L - c2_L) * log(1 - c1_L - c2_L)
parameters:
  molar_volume: 0.8
  width: 0.6
  anisotropy: 0.06
  kinetic: 1
  solid_mobility: 0.8
  temperature: 1.1
  cooling: 2
  gradient: 0.3
  fluctuation: 0.8 * cos(2*x - 5*t)
domain: { x: [0, 1], boundary: dirichlet }
checks:
  - &line
    id: noniterative-line
    kind: order
    basis: derived
    claim: With dt in proportion to h^2 the error falls as h^2, for three phases and two solutes on a line.
    refine: both
    claimed: 2
    norms: [L2]
    parameters: &ternary
      solids: 2
      solutes: 2
      surface_energy: [0.7, 0.5, 0.6]
      gibbs_1: T * mixing_1 + 1.5 * c1_1 - 0.8 * c2_1 + c1_1 * c2_1 + 0.3 * T
      gibbs_2: T * mixing_2 - 0.7 * c1_2 + 1.6 * c2_2 + 0.5 * c1_2^2 - 0.2
      gibbs_L: T * mixing_L + 0.6 * c1_L - c1_L * c2_L + 0.4 * c2_L^2 - 0.3 * T
      diffusivity_1: [[0.08, 0.02], [0.03, 0.06]]
      diffusivity_2: 0.04 + 0.1 * c1_2
      diffusivity_L: [[0.06 + 0.1 * c2_L, -0.02], [0.03, 0.07]]
    exact:
      phi1: 0.45 - 0.25 * x + 0.05 * sin(3*x + 12*t)
      phi2: 0.34 - 0.15 * x + 0.04 * cos(3*x - 15*t)
      c1_1: 0.14 + 0.06 * sin(4*x + 5*t)
      c2_1: 0.5 + 0.07 * cos(3*x - 4*t)
      c1_2: 0.55 + 0.07 * cos(4*x + 6*t)
      c2_2: 0.13 + 0.05 * sin(3*x - 5*t)
      c1_L: 0.3 + 0.06 * sin(4*x - 6*t + 1)
      c2_L: 0.32 + 0.06 * cos(5*x + 4*t)
    cells: [16, 32, 64, 128]
    dt: 0.5 * h^2
    end: 1 / 128
  - &iterative
    <<: *line
    id: iterative-line
    scheme: calphad-alloy/iterative
    claimed: { phi1: 2, c1_1: 2, c2_2: 2, c2_L: 2 }
    cells: [16, 32, 48, 64]
  - { <<: *iterative, id: cross-terms-line, options: { cross_terms: true } }
  - <<: *line
    id: finite-dissipation-line
    scheme: calphad-alloy/finite-dissipation
    parameters: &permeable { <<: *ternary, permeability: [0.6, 0.9] }
  - &time
    id: noniterative-time
    kind: order
    basis: derived
    claim: First order in time.
    refine: time
    claimed: { phi1: 1, c1_1: 1, c2_L: 1 }
    norms: [L2]
    parameters: *ternary
    domain: { x: [0, 1], boundary: no-flux }
    initial: { phi1: 0.3 + 0.1 * cos(pi*x), phi2: 0.3 + 0.05 * cos(pi*x), c1_1: 0.14, c2_1: 0.5, c1_2: 0.55, c2_2: 0.13, c1_L: 0.3, c2_L: 0.32 }
    cells: 16
    dt: [2e-3, 1e-3, 5e-4, 2.5e-4, 1.25e-4]
    end: 0.04
  - { <<: *time, id: iterative-time, scheme: calphad-alloy/iterative }
  - { <<: *time, id: finite-dissipation-time, scheme: calphad-alloy/finite-dissipation, parameters: *permeable }
  - &plane
    id: noniterative-plane
    kind: order
    basis: derived
    claim: Second order in two dimensions, with anisotropy.
    refine: both
    claimed: 2
    norms: [L2]
    domain: { x: [0, 1], y: [0, 1], boundary: { x: dirichlet, y: periodic } }
    parameters: &binary
      gradient: 0
      surface_energy: 0.5
      gibbs_1: T * (c1_1 * log(c1_1) + (1 - c1_1) * log(1 - c1_1)) + 1.2 * c1_1 - 0.3
      gibbs_L: 2.5 * T * (c1_L - 0.4)^2
      diffusivity_1: 0.03
      diffusivity_L: 0.08
    exact:
      phi1: 0.75 - 0.5 * x + 0.08 * sin(2*pi*y + 2*x + 8*t)
      c1_1: 0.2 + 0.05 * sin(2*pi*y - x + 5*t)
      c1_L: 0.5 + 0.06 * cos(2*pi*y + 2*x - 4*t)
    cells: [12, 24, 36, 48]
    dt: 0.25 * h^2
    end: 1 / 288
  - { <<: *plane, id: iterative-plane, scheme: calphad-alloy/iterative }
  - <<: *plane
    id: finite-dissipation-plane
    scheme: calphad-alloy/finite-dissipation
    parameters: { <<: *binary, permeability: 0.7 }
  - <<: *plane
    id: junction-plane
    tier: full
    cost: 4
    claim: Second order with anisotropy where three phases meet, so that their gradients point in different directions.
    # At 0.06 this state makes the gradient energy concave, and short waves grow at any step.
    parameters: { <<: *ternary, gradient: 0, anisotropy: 0.02 }
    exact:
      phi1: 0.45 - 0.25 * x + 0.04 * sin(2*pi*y + 2*x + 8*t)
      phi2: 0.34 - 0.15 * x + 0.03 * cos(2*pi*y - x - 9*t)
      c1_1: 0.14 + 0.04 * sin(2*pi*y + x + 5*t)
      c2_1: 0.5 + 0.05 * cos(2*pi*y - 2*x - 4*t)
      c1_2: 0.55 + 0.05 * cos(2*pi*y + 2*x + 6*t)
      c2_2: 0.13 + 0.04 * sin(2*pi*y - x - 5*t)
      c1_L: 0.3 + 0.05 * sin(2*pi*y + x - 6*t + 1)
      c2_L: 0.32 + 0.05 * cos(2*pi*y - x + 4*t)
    cells: [24, 36, 48, 72]
  - <<: *plane
    id: space
    tier: full
    cost: 35
    claim: Second order in three dimensions, with anisotropy.
    domain: { x: [0, 1], y: [0, 1], z: [0, 1], boundary: { x: dirichlet, y: periodic, z: periodic } }
    exact:
      phi1: 0.75 - 0.5 * x + 0.06 * sin(2*pi*y + 2*x + 8*t) + 0.05 * cos(2*pi*z - x)
      c1_1: 0.2 + 0.05 * sin(2*pi*(y + z) - x + 5*t)
      c1_L: 0.5 + 0.06 * cos(2*pi*(y - z) + 2*x - 4*t)
