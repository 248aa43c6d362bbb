# yaml-language-server: $schema=../case.schema.json
title: The terms of the smectic equations, a few at a time
description: >-
  With everything switched on, the error of linear elements hides a term that is a few percent off. Each check here
  lets a few terms dominate, on a solution of long waves that is steady or linear in time. The walls slide with it. A few
  short steps are enough: the pressure answers a force at once, and a large viscosity or mobility makes the others do so.
scheme: smectic/ieq-bdf2-advective
options: { mesh: diagonal }
domain: { x: [0, 1], y: [0, 1], boundary: no-flux }
define:
  eddy: sin(pi*x) * sin(pi*y) / pi
  growing: 1000 * t * eddy
checks:
  - &short
    id: inertia
    kind: order
    basis: calibrated
    claim: The pressure balances the convection of momentum, to second order.
    refine: both
    parameters: &inert { mobility: 1e-3, epsilon: 1, elasticity: 1e-6, mu4: 0.001, wall_u: dy(eddy), wall_v: -dx(eddy) }
    claimed: { p: 2 }
    norms: [L2]
    exact: { phi: 0, u: dy(eddy), v: -dx(eddy), p: 0.3 * cos(pi*x) + 0.3 * cos(pi*y) }
    cells: [4, 8, 12, 16]
    dt: 0.004 * h
    end: 0.001
    budget: 0
  - <<: *short
    id: time-derivatives
    claim: Layers and a flow that grow from nothing are met to second order.
    parameters: { <<: *inert, wall_u: dy(growing), wall_v: -dx(growing) }
    claimed: { phi: 2, u: 2, v: 2 }
    exact: { phi: 1000 * t * cos(pi*x), u: dy(growing), v: -dx(growing), p: 0 }

  - &transport
    <<: *short
    id: transport
    claim: The transport of the layers is discretised to second order.
    parameters: { <<: *inert, mu4: 0.01 }
    claimed: { phi: 2 }
    exact: { phi: cos(pi*x), u: dy(eddy), v: -dx(eddy), p: 0 }
    cells: [5, 10, 15, 20]
    dt: 1.5 * h
    end: 0.3
  - <<: *transport
    id: transport-as-printed
    scheme: smectic/ieq-bdf2
    claim: So it is in divergence form.
    cells: [8, 12, 16, 20]
    dt: 1.2 * h

  - &viscous
    <<: *short
    id: stress-and-transport
    claim: In a flow that carries the layers, the isotropic stress and that against stretching are of second order.
    parameters: { <<: *inert, mu1: 100, mu4: 30 }
    claimed: { phi: 2, u: 2, v: 2 }
    exact: { phi: 0.4 * cos(pi*x), u: dy(eddy), v: -dx(eddy), p: 0 }
    cells: [8, 12, 16, 20]
  - <<: *viscous
    id: shearing-stress
    claim: So is the stress against strain on the plane of the layers.
    parameters: { <<: *inert, mu4: 30, mu5: 30 }
    claimed: { u: 2 }
    exact: { phi: 0.45 * cos(pi*x) + 0.15 * cos(pi*y), u: dy(eddy), v: -dx(eddy), p: 0 }

  - &force
    <<: *short
    id: elastic-force
    claim: The pressure balances the force of the layers, to second order.
    parameters: { mobility: 1e5, epsilon: 0.5, elasticity: 0.01, mu4: 0.001, field_strength: 0.03 }
    claimed: { phi: 2, p: 2 }
    exact: { phi: 0.3 * cos(pi*x) + 0.3 * cos(pi*y), u: 0, v: 0, p: 0.3 * cos(pi*x) + 0.3 * cos(pi*y) }
    cells: [8, 12, 16, 20]
  - { <<: *force, id: elastic-force-as-printed, scheme: smectic/ieq-bdf2 }
  - &along
    <<: *force
    id: permeation
    claim: Bending, dilation and the field shape the layers and the pressure to second order. A strip affords a fine mesh.
    domain: { x: [0, 1], y: [0, 1/12], boundary: no-flux }
    parameters: &stiff { mobility: 1e5, epsilon: 0.4, elasticity: 0.01, mu4: 1e-4, field_strength: 0.04 }
    exact: { phi: 0.5 * cos(pi*x), u: 0, v: 0, p: 2 * cos(pi*x) }
    cells: [[24, 2], [36, 3], [48, 4], [60, 5]]
    dt: 0.012 * h
  - &across
    <<: *along
    id: permeation-in-y
    domain: { x: [0, 1/12], y: [0, 1], boundary: no-flux }
    parameters: { <<: *stiff, field_angle: pi / 2 }
    exact: { phi: 0.5 * cos(pi*y), u: 0, v: 0, p: 2 * cos(pi*y) }
    cells: [[2, 24], [3, 36], [4, 48], [5, 60]]
  - { <<: *along, id: permeation-as-printed, scheme: smectic/ieq-bdf2 }
  - { <<: *across, id: permeation-in-y-as-printed, scheme: smectic/ieq-bdf2 }
