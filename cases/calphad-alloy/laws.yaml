# yaml-language-server: $schema=../case.schema.json
title: CALPHAD alloy, conservation, bounds and energy
description: >-
  Three phases and two solutes from random states, with steps large enough that phases vanish from cells and return.
  The paper claims no energy law. The model with equal diffusion potentials has one at a fixed temperature, without the
  antitrapping current. That with a finite permeability has one only without diffusion, since its fluxes do not follow
  the gradient of any one potential.
scheme: calphad-alloy/iterative
define:
  mixing_1: c1_1 * log(c1_1) + c2_1 * log(c2_1) + (1 - c1_1 - c2_1) * log(1 - c1_1 - c2_1)
  mixing_2: c1_2 * log(c1_2) + c2_2 * log(c2_2) + (1 - c1_2 - c2_2) * log(1 - c1_2 - c2_2)
  mixing_L: c1_L * log(c1_L) + c2_L * log(c2_L) + (1 - c1_L - c2_L) * log(1 - c1_L - c2_L)
parameters:
  solids: 2
  solutes: 2
  gibbs_1: T * mixing_1 + 1.2 * c1_1 + 0.5 * c2_1 - 0.3
  gibbs_2: T * mixing_2 + 0.4 * c1_2 + 1.3 * c2_2 - 0.3
  gibbs_L: T * mixing_L + 0.5 * (c1_L + c2_L) - c1_L * c2_L
  diffusivity_1: 0.1
  diffusivity_2: 0.2
  diffusivity_L: 0.5
  surface_energy: [1.1, 1, 0.9]
  width: 4
  kinetic: 2
  solid_mobility: 0.15
domain: { x: [0, 14], y: [0, 14], boundary: { x: periodic, y: no-flux } }
checks:
  - &solute
    id: iterative-solute
    kind: conserved
    basis: stated
    claim: Each solute is conserved to round-off, with anisotropy, cooling and clipping at the obstacle.
    source: Morino, Ode and Hirosawa, (2) and (20)
    quantity: solute1 + sqrt(2) * solute2
    parameters: &moving { anisotropy: 0.03, cooling: 0.005 }
    cells: 14
    dt: &steps { min: 0.01, max: 0.2 }
    steps: 50
    runs: 8
    initial: &states
      phi1: { min: 0, max: 0.5 }
      phi2: { min: 0, max: 0.5 }
      c1_1: { min: 0.1, max: 0.2 }
      c2_1: { min: 0.2, max: 0.3 }
      c1_2: { min: 0.2, max: 0.3 }
      c2_2: { min: 0.1, max: 0.2 }
      c1_L: { min: 0.2, max: 0.35 }
      c2_L: { min: 0.2, max: 0.35 }
  - { <<: *solute, id: noniterative-solute, scheme: calphad-alloy/noniterative }
  - <<: *solute
    id: finite-dissipation-solute
    scheme: calphad-alloy/finite-dissipation
    parameters: { <<: *moving, permeability: 0.3 }
  - <<: *solute
    id: fractions
    basis: derived
    scheme: calphad-alloy/noniterative
    claim: No phase fraction falls below zero.
    source: Morino, Ode and Hirosawa, the double obstacle of (1)
    quantity: minimum(min(phi1, phi2, phiL))
    bounds: [0, null]
    tolerance: 1e-15
  - &potentials
    <<: *solute
    id: iterative-potentials
    claim: >-
      Wherever phases meet, their diffusion potentials are equal to 1e-10: a hundred times the tolerance of the exchange,
      for second derivatives below 20.
    source: Morino, Ode and Hirosawa, section II B
    quantity: >-
      maximum(max((phi1 * phiL > 1e-12) * norm(mu_1 - mu_L), (phi2 * phiL > 1e-12) * norm(mu_2 - mu_L),
      (phi1 * phi2 > 0) * norm(mu_1 - mu_2)))
    bounds: [null, 1e-10]
    runs: 5
  - { <<: *potentials, id: cross-terms-potentials, tier: full, cost: 2, runs: 8, options: { cross_terms: true } }
  - &energy
    id: iterative-energy
    kind: energy
    basis: derived
    claim: At a fixed temperature, without anisotropy or the antitrapping current, the free energy (1) never rises.
    parameters: { antitrapping: 0 }
    cells: 14
    dt: *steps
    steps: 50
    runs: 10
    initial: *states
  - { <<: *energy, id: noniterative-energy, scheme: calphad-alloy/noniterative }
  - <<: *energy
    id: finite-dissipation-energy
    scheme: calphad-alloy/finite-dissipation
    claim: At a fixed temperature, without anisotropy or diffusion, the free energy (1) never rises.
    parameters: { permeability: 0.3, thin_interface: 0, diffusivity_1: 0, diffusivity_2: 0, diffusivity_L: 0 }
