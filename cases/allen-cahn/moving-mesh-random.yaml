# yaml-language-server: $schema=../case.schema.json
title: A random domain structure on a moving mesh (Feng et al., Figures 6 to 8)
description: >-
  Noise is coarsened by the uniform method at dx = 1 and dt = 0.05 for the time 50; the moving mesh takes over at dx = 2
  and dt = 0.5, and t counts from then. The paper compares the two methods by eye; here the area of the phase u = -1 must
  agree within 5%. The
  monitor is smoothed over one cell, without which the mesh folds on the random structure.
model: allen-cahn
scheme: allen-cahn/moving-mesh-spectral
parameters: { kappa: 1, mobility: 1, potential: -u^2 / 2 + u^4 / 4 }
options: { lead_in: 50, smoothing: 1 }
domain: { x: [0, 256], y: [0, 256], boundary: periodic }
run:
  cells: 128
  dt: 0.5
  end: 200
  snapshots: 4
  initial: &noise { u: 0.5 * noise(1) }
checks:
  - id: agrees
    kind: reference
    basis: calibrated
    tier: full
    cells: 128
    dt: 0.5
    end: 200
    every: 5
    initial: *noise
    measure: integral((1 - u) / 2)
    variants:
      fine: { scheme: allen-cahn/semi-implicit-spectral, cells: 256, dt: 0.05, end: 250 }
    values:
      - { id: area }
      - { id: fine_area, variant: fine }
      - { id: ratio, formula: area / fine_area, claimed: 1, tolerance: 5% }
      - { id: no-fold, measure: least_jacobian, range: [1e-6, null], basis: derived }
