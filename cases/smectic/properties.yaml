# yaml-language-server: $schema=../case.schema.json
title: Energy laws, mass and speed of the smectic schemes
description: >-
  The parameters are (4.1), with the anisotropic viscosities added. The drawn velocity is projected before the first
  step. The tolerance of 1e-10 stands for the direct solver, whose backward error is 1e-13.
scheme: smectic/ieq-cn2
parameters: { mu1: 0.01, mu5: 0.02 }
domain: { x: [0, 1], y: [0, 1], boundary: no-flux }
checks:
  - &identity
    id: cn2-energy
    kind: energy
    basis: derived
    claim: At any step the modified energy falls by exactly the dissipation of (3.29), with 2 mu5.
    source: Chen, Yang and Zhang, Second order, linear and unconditionally energy stable schemes for a hydrodynamic model of smectic-A liquid crystals, (3.29)
    energy: modified
    law: identity
    tolerance: 1e-10
    cells: 4
    steps: 6
    runs: 15
    dt: { min: 1e-4, max: 100 }
    initial: &states
      phi: { min: -0.5, max: 0.5 }
      u: &unit { min: -1, max: 1 }
      v: *unit
      p: *unit
  - &inequality
    <<: *identity
    id: bdf2-energy
    basis: stated
    scheme: smectic/ieq-bdf2
    claim: The modified energy falls by the dissipation of (3.54) plus the squares that its proof drops, which implies (3.54).
    source: Chen, Yang and Zhang, Second order, linear and unconditionally energy stable schemes for a hydrodynamic model of smectic-A liquid crystals, (3.54)
  - { <<: *identity, id: cn2-advective-energy, scheme: smectic/ieq-cn2-advective }
  - { <<: *inequality, id: bdf2-advective-energy, basis: derived, scheme: smectic/ieq-bdf2-advective }
  - <<: *identity
    id: midpoint-energy
    scheme: smectic/midpoint-advective
    claim: >-
      With implicit layers the identity holds in a field too. It is tested up to the paper's largest step, since at far
      larger ones Newton's method fails.
    source: The proof of (3.29) by Chen, Yang and Zhang, which holds for any phi*
    parameters: { field_strength: 1, field_angle: 0.6 }
    dt: { min: 1e-4, max: 0.01 }
  - <<: *identity
    id: cn2-energy-as-printed
    basis: stated
    claim: The identity holds with mu5 |D n|^2, as (3.29) prints it.
    options: { dissipation: printed }
    dt: 0.01
    expect: refuted
    because: The mu5 part of the stress (2.9) has two terms, so it dissipates 2 mu5 |D n|^2, as (2.11) and (3.9) say.
  - <<: *identity
    id: cn2-energy-varied
    tier: full
    cost: 6
    cells: 8
    steps: 10
    runs: 30
    vary: &varied { mu1: { min: 0, max: 1 }, mu5: { min: 0, max: 1 }, mobility: { min: 1e-6, max: 1 } }
  - { <<: *inequality, id: bdf2-energy-varied, tier: full, cost: 7, cells: 8, steps: 10, runs: 30, vary: *varied }

  - &mass
    id: cn2-mass
    kind: conserved
    basis: derived
    claim: The integral of phi is conserved at any step.
    tolerance: 1e-10
    cells: 4
    steps: 4
    runs: 8
    dt: { min: 1e-4, max: 100 }
    initial: *states
  - { <<: *mass, id: bdf2-mass, scheme: smectic/ieq-bdf2 }
  - { <<: *mass, id: cn2-advective-mass, scheme: smectic/ieq-cn2-advective }
  - { <<: *mass, id: bdf2-advective-mass, scheme: smectic/ieq-bdf2-advective }
  - { <<: *mass, id: midpoint-mass, scheme: smectic/midpoint-advective, claim: The integral of phi is conserved., dt: { min: 1e-4, max: 0.01 } }

  - &speed
    id: cn2-speed
    kind: bench
    claim: Six steps on 288 triangles.
    cells: 12
    dt: 0.001
    steps: 6
    initial: { phi: 0.3 * cos(pi*x) * cos(pi*y), u: sin(2*pi*y) * sin(pi*x)^2, v: -sin(2*pi*x) * sin(pi*y)^2, p: 0 }
  - { <<: *speed, id: bdf2-speed, scheme: smectic/ieq-bdf2 }
  - { <<: *speed, id: cn2-advective-speed, scheme: smectic/ieq-cn2-advective }
  - { <<: *speed, id: bdf2-advective-speed, scheme: smectic/ieq-bdf2-advective }
  - { <<: *speed, id: midpoint-speed, scheme: smectic/midpoint-advective }
