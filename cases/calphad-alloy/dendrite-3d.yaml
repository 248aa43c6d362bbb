# yaml-language-server: $schema=../case.schema.json
title: A dendrite of Ni-20Al-5Cr in three dimensions
description: >-
  Table VII of Morino, Ode and Hirosawa, in a corner of 56 cells a side and for 0.07 s, where the paper has 256 x 256 x
  512 cells and 0.17 s. It starts 4 K below the liquidus from a seed of 1 µm: at the paper's 5 K the driving force of this
  assessment exceeds the barrier of so wide an interface. The paper does not give the size of its noise; this is a
  twentieth of that barrier.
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
  width: 8e-7
  anisotropy: 0.03
  temperature: liquidus(LIQUID, FCC, [0.2, 0.05]) - 4
  cooling: 50
  gradient: 1e5
  fluctuation: 0.2 * surface_energy / width * noise(1e6 * t)
domain: { x: [0, 11.2e-6], y: [0, 11.2e-6], z: [0, 11.2e-6], boundary: no-flux }
run:
  cells: 56
  dt: 5.7e-6
  end: 0.07
  snapshots: 2
  initial: &seed
    phi1: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (norm([x, y, z]) - 1e-6) / width)))
    c1_1: 0.174
    c2_1: 0.0455
    c1_L: 0.2
    c2_L: 0.05
checks:
  - id: agreement
    kind: reference
    basis: stated
    tier: full
    cost: 26
    claim: In a corner of 32 cells a side, with noise, the two schemes agree in phase fraction to the paper's 1.9e-3.
    source: Morino, Ode and Hirosawa, section IV C
    domain: { x: [0, 6.4e-6], y: [0, 6.4e-6], z: [0, 6.4e-6], boundary: no-flux }
    cells: 32
    dt: 5.7e-6
    end: 0.03
    every: 0.005
    initial: *seed
    measure: solid
    variants:
      iterative: { scheme: calphad-alloy/iterative, options: { cross_terms: true } }
    values:
      - { id: n1, at: 0.015 }
      - { id: i1, at: 0.015, variant: iterative }
      - { id: n2 }
      - { id: i2, variant: iterative }
      - { id: fraction, formula: "max(abs(n1 - i1), abs(n2 - i2))", range: [0, 1.9e-3] }
