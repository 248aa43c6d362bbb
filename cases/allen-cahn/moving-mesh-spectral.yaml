# yaml-language-server: $schema=../case.schema.json
title: Allen-Cahn by the spectral method on a moving mesh
description: >-
  The manufactured solutions are smooth, but the monitor is strong enough that the mesh adapts to them and follows
  them, so the metric terms and the convection by the mesh are tested. The properties on resolved states are
  in allen-cahn/moving-mesh-droplets.
model: allen-cahn
scheme: allen-cahn/moving-mesh-spectral
parameters: { kappa: 0.02, mobility: 1.5 }
options: { concentration: 0.05, mesh_mobility: 4, relaxation_steps: 30 }
domain: { x: [0, 2], y: [0, 1.5], boundary: { x: periodic, y: no-flux } }
define:
  wave: 0.1 * cos(3*t) + 0.6 * sin(pi*x + t) * cos(pi*y / 1.5) * cos(2*t)
  ripple: 0.8 * tanh(0.2 + 0.6 * sin(pi*x) + 0.4 * cos(pi*y / 1.5))
checks:
  - id: time-order
    kind: order
    basis: derived
    refine: time
    claimed: 1
    norms: [L2, Linf, H1]
    exact: { u: wave }
    cells: [32, 24]
    dt: [0.01, 0.005, 0.0025, 0.00125]
    end: 0.5
  - id: space-order
    kind: order
    basis: derived
    refine: space
    claimed: spectral
    claim: On an analytic curvilinear mesh, the error falls spectrally.
    # One long step from the uniform mesh. Later ones divide by the largest eigenvalue of the metric, which has kinks.
    options: { mesh_mobility: 0, relaxation_steps: 1, relaxation_step: 1 }
    exact: { u: ripple }
    cells: [8, 12, 16, 20, 24, 32, 48, 64]
    dt: 0.01
    end: 0.25
  - id: joint-order
    kind: order
    basis: derived
    refine: both
    claimed: 2
    claim: With dt proportional to h^2 on the moving mesh, the error falls at order 2 in h.
    norms: [L2]
    exact: { u: wave }
    cells: [[20, 15], [24, 18], [32, 24], [40, 30]]
    dt: 0.5 * h^2
    end: 0.125
  - id: order-3d
    kind: order
    basis: derived
    refine: time
    claimed: 1
    options: { concentration: 0.02 }
    domain: { x: [0, 2], y: [0, 2], z: [0, 2], boundary: { x: no-flux, y: periodic, z: periodic } }
    norms: [L2]
    exact: { u: "0.1 + 0.6 * cos(pi*x / 2) * sin(pi*y + t) * cos(pi*z - 2*t)" }
    cells: [10, 16, 16]
    dt: [0.02, 0.01, 0.005, 0.0025]
    end: 0.2
  - &rough
    id: energy-still-mesh
    kind: energy
    basis: derived
    claim: From a wave of under four cells, the energy never rises if the mesh stands still once it has adapted.
    options: { mesh_mobility: 0 }
    cells: [32, 24]
    dt: { min: 1e-4, max: 0.01 }
    steps: 10
    runs: 8
    initial: { u: cos(9*pi*x) * cos(pi*y / 1.5) }
  - <<: *rough
    id: energy-unresolved
    claim: From the same wave, the energy never rises while the mesh moves.
    options: { mesh_mobility: 4 }
    expect: refuted
    because: >-
      The energy is a quadrature over the nodes, so moving them leaves it unchanged only up to the quadrature's aliasing
      error. That adds to dE/dt a term of no sign, proportional to the mesh mobility, while the dissipation does not
      depend on that mobility. The check energy-still-mesh is the control. The paper claims no energy law.
  - id: speed
    kind: bench
    cells: 64
    dt: 0.01
    steps: 50
    initial: { u: "0.1 + 0.6 * sin(pi*x) * cos(2*pi*y / 1.5)" }
