# yaml-language-server: $schema=../case.schema.json
title: The terms of the smectic equations, a few at a time
description: >-
  With everything switched on, the error of linear elements hides a term that is a few percent off. Each check here
  lets a few terms dominate, on a solution of long waves that is steady or linear in time. The walls slide with it.
scheme: smectic/ieq-bdf2-advective
domain: { x: [0, 1], y: [0, 1], boundary: no-flux }
define:
  eddy: sin(pi*x) * sin(pi*y) / pi
  growing: 20 * t * eddy
checks:
  - &stress
    id: stress-and-transport
    kind: order
    claim: The three viscous stresses and the transport of the layers are discretised to second order.
    refine: both
    options: { mesh: diagonal }
    parameters: { mobility: 1e-3, epsilon: 1, elasticity: 1e-6, mu1: 1, mu4: 1, mu5: 0.8, wall_u: dy(eddy), wall_v: -dx(eddy) }
    claimed: { phi: 2, u: 2, v: 2 }
    norms: [L2]
    exact: { phi: 0.6 * cos(pi*x) + 0.4 * cos(pi*y), u: dy(eddy), v: -dx(eddy), p: 0 }
    cells: [12, 16, 20, 24]
    dt: h
    end: 0.25
    budget: 3e4
  - <<: *stress
    id: transport-as-printed
    scheme: smectic/ieq-bdf2
    claim: The transport of the layers in divergence form is discretised to second order.
    parameters: { mobility: 1e-3, epsilon: 1, elasticity: 1e-6, mu4: 1, wall_u: dy(eddy), wall_v: -dx(eddy) }
    claimed: { phi: 2 }
  - <<: *stress
    id: inertia
    claim: Inertia and pressure are discretised consistently.
    parameters: { mobility: 1e-3, epsilon: 1, elasticity: 1e-6, mu4: 0.001, wall_u: dy(growing), wall_v: -dx(growing) }
    claimed: { p: 1 }
    exact: { phi: 0, u: dy(growing), v: -dx(growing), p: 2 * cos(pi*x) + 2 * cos(pi*y) }
    cells: [10, 15, 20, 25]
    dt: 0.25 * h
    end: 0.1
    budget: 0
  - &force
    <<: *stress
    id: elastic-force
    claim: The pressure balances the force of the layers.
    parameters: { mobility: 100, epsilon: 0.5, elasticity: 0.01, mu4: 0.001, field_strength: 0.03 }
    claimed: { phi: 2, p: 1 }
    exact: { phi: 0.3 * cos(pi*x) + 0.3 * cos(pi*y), u: 0, v: 0, p: 0.2 * cos(pi*x) + 0.2 * cos(pi*y) }
    cells: [10, 15, 20, 25]
    dt: 0.25 * h
    end: 0.1
    budget: 0
  - { <<: *force, id: elastic-force-as-printed, scheme: smectic/ieq-bdf2 }
  - <<: *force
    id: permeation
    claim: Bending, dilation and the field move the layers to second order. A strip affords a fine mesh.
    domain: { x: [0, 1], y: [0, 1/16], boundary: no-flux }
    parameters: { mobility: 10, epsilon: 0.45, elasticity: 0.01, mu4: 1e-4, field_strength: 0.03 }
    exact: { phi: 0.3 * cos(pi*x) * (1 + t), u: 0, v: 0, p: 0.05 * cos(pi*x) }
    cells: [[32, 2], [48, 3], [64, 4], [96, 6]]
    dt: 0.4 * h
    budget: 1.2e5
