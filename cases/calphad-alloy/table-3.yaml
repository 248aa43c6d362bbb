# yaml-language-server: $schema=../case.schema.json
title: Ni-20Al-5Cr, the curvature undercooling of Table III
description: >-
  The grids of Morino, Ode and Hirosawa's Table III, with four cells to an interface. The interface energy is calibrated
  to the paper's Gibbs-Thomson coefficient, 1.83e-7 m K: with this assessment and 1 J/m^2 the smaller grains dissolve.
  The steps are shorter than the table's, which are past the stability limit. The solid diffuses as fast as the liquid.
scheme: calphad-alloy/noniterative
database: { files: ni-al-cr.tdb, elements: [NI, AL, CR] }
define:
  alloy: [0.2, 0.05]
  flat: equilibrium_composition(LIQUID, FCC, temperature, alloy)
  per_kelvin: 2 * (equilibrium_composition(LIQUID, FCC, temperature + 0.5, alloy) - flat)
  melt: equilibrium_composition(FCC, LIQUID, temperature, alloy)
  entropy: driving_force(LIQUID, FCC, temperature, melt) - driving_force(LIQUID, FCC, temperature + 1, melt)
  Gamma: 1.83e-7
  # A seed that fills 5/32 of a box of this size, in a liquid that makes up the alloy.
  size: 16 * width
  seed: sqrt(0.625 / pi * size^2 - (1/4 - 2/pi^2) * width^2)
  rest: (alloy - 5/32 * flat) / (27/32)
parameters:
  solutes: 2
  gibbs_1: gibbs(FCC, T, [c1_1, c2_1])
  gibbs_L: gibbs(LIQUID, T, [c1_L, c2_L])
  diffusivity_1: 1e-9
  diffusivity_L: 1e-9
  antitrapping: 0
  molar_volume: 1e-5
  surface_energy: Gamma * entropy / molar_volume
  width: 8e-8
  temperature: liquidus(LIQUID, FCC, alloy) - 5
domain: { x: [0, size], y: [0, size], boundary: no-flux }
run: &run
  cells: 64
  dt: 6e-8
  end: 1.5 * size^2 / diffusivity_L
  initial:
    phi1: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (hypot(x, y) - seed) / width)))
    c1_1: entry(flat, 1)
    c2_1: entry(flat, 2)
    c1_L: entry(rest, 1)
    c2_L: entry(rest, 2)
checks:
  - &grain
    <<: *run
    id: dx-20nm
    kind: reference
    basis: calibrated
    tier: full
    cost: 8
    claim: The undercooling, read from the Al or the Cr in the solid, is Gamma over the radius, to 10%.
    source: Morino, Ode and Hirosawa, Table III and Fig. 2
    measure: Gamma / sqrt(4 / pi * integral(phi1))
    values:
      - id: theory
      - { id: by_al, measure: "(integral(phi1 * c1_1) / integral(phi1) - entry(flat, 1)) / entry(per_kelvin, 1)" }
      - { id: by_cr, measure: "(integral(phi1 * c2_1) / integral(phi1) - entry(flat, 2)) / entry(per_kelvin, 2)" }
      - { id: al, formula: by_al / theory, claimed: 1, tolerance: 10% }
      - { id: cr, formula: by_cr / theory, claimed: 1, tolerance: 10% }
  - { <<: *grain, id: dx-10nm, parameters: { width: 4e-8 }, dt: 1.2e-8, cost: 10 }
  - { <<: *grain, id: dx-6.7nm, parameters: { width: 2.68e-8 }, dt: 4e-9, cost: 12 }
  - { <<: *grain, id: dx-20nm-iterative, scheme: calphad-alloy/iterative, cost: 20 }
