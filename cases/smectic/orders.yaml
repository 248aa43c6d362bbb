# yaml-language-server: $schema=../case.schema.json
title: Orders of the smectic schemes
description: >-
  The parameters are far milder than the paper's, so that coarse meshes are in the asymptotic range, and every term is
  switched on. The paper's own test is in smectic/accuracy-test.
scheme: smectic/ieq-cn2
parameters: { mobility: 0.1, epsilon: 0.5, elasticity: 0.1, mu1: 0.1, mu4: 0.2, mu5: 0.1, field_strength: 0.2 }
domain: { x: [0, 1], y: [0, 1], boundary: no-flux }
checks:
  - &both
    id: cn2
    kind: order
    basis: derived
    claim: With the step as h, the layers and the velocity are of order 2 and the pressure of order 1.
    refine: both
    claimed: &orders { phi: 2, u: 2, v: 2, p: 1 }
    norms: [L2]
    exact: &solution
      phi: 0.3 * cos(pi*x) * cos(pi*y) * sin(3*t) + 0.2 * cos(pi*x) * sin(2*t)
      u: sin(2*pi*y) * sin(pi*x)^2 * sin(3*t)
      v: -sin(2*pi*x) * sin(pi*y)^2 * sin(3*t)
      p: cos(pi*x) * sin(pi*y) * sin(3*t)
    cells: [5, 10, 20]
    dt: h / 2
    end: 0.3
    budget: 1
  - { <<: *both, id: bdf2, scheme: smectic/ieq-bdf2 }
  - { <<: *both, id: cn2-advective, scheme: smectic/ieq-cn2-advective }
  - { <<: *both, id: bdf2-advective, scheme: smectic/ieq-bdf2-advective }
  - { <<: *both, id: midpoint, basis: calibrated, scheme: smectic/midpoint-advective, cells: [4, 8, 12, 16], end: 0.25 }

  - &time
    id: cn2-advective-time
    scheme: smectic/ieq-cn2-advective
    kind: order
    basis: derived
    refine: time
    claim: In time, the layers and the velocity are of order 2 and the pressure of order 1.
    source: Chen, Yang and Zhang, Second order, linear and unconditionally energy stable schemes for a hydrodynamic model of smectic-A liquid crystals, section 4.1
    claimed: *orders
    norms: [L2]
    parameters: { mobility: 0.001, mu1: 0.01, mu4: 0.02, mu5: 0.01 }
    initial:
      phi: 0.3 * cos(pi*x) * cos(pi*y) + 0.2 * cos(pi*x)
      u: sin(2*pi*y) * sin(pi*x)^2
      v: -sin(2*pi*x) * sin(pi*y)^2
      p: 0
    cells: 4
    dt: [0.004, 0.002, 0.001, 0.0005, 0.00025]
    end: 0.04
    budget: 5e5
  - { <<: *time, id: bdf2-advective-time, scheme: smectic/ieq-bdf2-advective }
  - { <<: *time, id: midpoint-time, scheme: smectic/midpoint-advective }
  # The printed form has stiff compressive modes before the projection, and needs smaller steps.
  - &printed
    <<: *time
    id: cn2-time
    basis: calibrated
    scheme: smectic/ieq-cn2
    dt: [0.0004, 0.0002, 0.0001, 0.00005, 0.000025]
    end: 0.004
  - { <<: *printed, id: bdf2-time, scheme: smectic/ieq-bdf2 }

  # Against the manufactured solution, with the error of the mesh traced and cancelled.
  - &forced
    id: cn2-time-forced
    kind: order
    basis: stated
    claim: In time, the layers and the velocity meet the manufactured solution at order 2.
    tier: full
    cost: 10
    refine: time
    claimed: { phi: 2, u: 2, v: 2 }
    norms: [L2]
    exact: *solution
    cells: 5
    dt: [0.04, 0.02, 0.01, 0.005]
    end: 0.24
    budget: 1e6
  - { <<: *forced, id: bdf2-time-forced, scheme: smectic/ieq-bdf2 }
