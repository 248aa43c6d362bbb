# yaml-language-server: $schema=../case.schema.json
title: CALPHAD alloy, speed
description: A round grain of fcc growing in Ni-20Al-5Cr, with the same steps for every scheme.
scheme: calphad-alloy/noniterative
database: { files: ni-al-cr.tdb, elements: [NI, AL, CR] }
parameters:
  solutes: 2
  gibbs_1: gibbs(FCC, T, [c1_1, c2_1])
  gibbs_L: gibbs(LIQUID, T, [c1_L, c2_L])
  diffusivity_1: 1e-13
  diffusivity_L: 1e-9
  molar_volume: 1e-5
  surface_energy: 1
  width: 4e-7
  anisotropy: 0.03
  temperature: 1647.5
  cooling: 50
domain: { x: [0, 12.8e-6], y: [0, 12.8e-6], boundary: no-flux }
checks:
  - &speed
    id: noniterative
    kind: bench
    claim: The time of a step, with a twentieth of the cells at the interface.
    cells: 128
    dt: 1e-6
    steps: 50
    initial:
      phi1: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (hypot(x, y) - 8e-6) / width)))
      c1_1: 0.174
      c2_1: 0.0455
      c1_L: 0.2
      c2_L: 0.05
  - { <<: *speed, id: iterative, scheme: calphad-alloy/iterative }
  - { <<: *speed, id: cross-terms, scheme: calphad-alloy/iterative, options: { cross_terms: true } }
  - { <<: *speed, id: finite-dissipation, scheme: calphad-alloy/finite-dissipation, parameters: { permeability: 1e-5 } }
