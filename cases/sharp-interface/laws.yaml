# yaml-language-server: $schema=../case.schema.json
title: Energy and mass of the five-step iteration
description: >-
  Each of the five steps lowers the same functional, so the energy falls for any time step. The states are drawn across
  the densities at which the phases swap, with cross diffusion, a misfit and a load.
model: sharp-interface-2
scheme: sharp-interface/level-set
parameters:
  tension: 0.005
  curvature1_b: 4
  mobility12: 0.3
  eigenstrain_a: [[0.1, 0.03], [0.03, 0]]
  load: [[0.02, 0], [0, 0]]
domain: { x: [0, 1], y: [0, 1], boundary: no-flux }
checks:
  - &energy
    id: level-set-energy
    kind: energy
    basis: derived
    claim: Without a supply the energy never rises, at any step.
    cells: 8
    dt: { min: 1e-4, max: 100 }
    steps: 4
    runs: 12
    initial:
      rho1: { min: 0.05, max: 1 }
      rho2: { min: 0.05, max: 1 }
      chi: { min: 0, max: 1 }
      u: '0'
      v: '0'
  - &nucleating { <<: *energy, id: isoperimetric-energy, scheme: sharp-interface/isoperimetric }
  - &exact { <<: *energy, id: min-cut-energy, scheme: sharp-interface/min-cut }
  - &logarithmic
    <<: *nucleating
    id: logarithmic-energy
    parameters: { logarithmic: 1, alpha_a: 1.05, tension: 0.002 }
  - { <<: *energy, id: level-set-mass, kind: conserved, claim: &kept Each species keeps its mass., quantity: mass1 }
  - { <<: *nucleating, id: isoperimetric-mass, kind: conserved, claim: *kept, quantity: mass2 }
  - { <<: *exact, id: min-cut-mass, kind: conserved, claim: *kept, quantity: mass1 }
  - { <<: *logarithmic, id: logarithmic-mass, tier: full, cost: 3, kind: conserved, claim: *kept, quantity: mass1 }
  - { <<: *nucleating, id: isoperimetric-energy-long, tier: full, cost: 10, cells: 16, steps: 8, runs: 60 }
