# yaml-language-server: $schema=../case.schema.json
title: Properties of the moving mesh, on drawn droplets
description: >-
  The method is meant for interfaces that the mesh resolves, and has no theorem on its energy or on folding. So the
  states are droplets with the equilibrium profile, whose size, place and shape are drawn. The model is Allen-Cahn,
  stated here so that these can be parameters. Allen-Cahn conserves no mass.
model:
  fields: [u]
  equations: [dt(u) = mobility * (kappa * lap(u) - potential'(u))]
  energy: kappa / 2 * dot(grad(u), grad(u)) + potential(u)
scheme: allen-cahn/moving-mesh-spectral
parameters: { kappa: 1, mobility: 1, radius: 14, aspect: 1, centre: 0 }
options: { relaxation_steps: 100 }
domain: { x: [-32, 32], y: [0, 48], boundary: { x: periodic, y: no-flux } }
define:
  distance: sqrt(aspect * x^2 + (y - centre)^2 / aspect)
checks:
  - &drawn
    id: energy
    kind: energy
    basis: derived
    cells: [40, 30]
    dt: { min: 0.001, max: 1 }
    steps: 30
    runs: 15
    initial: { u: tanh((distance - radius) / sqrt(2 * kappa)) }
    vary:
      kappa: { min: 1, max: 2 }
      radius: { min: 8, max: 16 }
      aspect: { min: 0.7, max: 1.4 }
      centre: { min: 0, max: 24 }
  - <<: *drawn
    id: no-fold
    kind: conserved
    claim: The mesh never folds; its Jacobian stays positive at every node and step.
    quantity: least_jacobian
    bounds: [1e-6, null]
  - { <<: *drawn, id: symmetry, kind: conserved, mirror: x, steps: 5, runs: 5 }
