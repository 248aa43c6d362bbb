# yaml-language-server: $schema=../case.schema.json
title: Domains in a tilted double well on a moving mesh (Feng et al., Figure 9)
description: >-
  Noise is coarsened by the uniform method at dx = 1 and dt = 0.05 for the time 100; the moving mesh takes over at dx = 2
  and dt = 0.5, and t counts from then. The paper compares the two methods by eye; here the area of the phase u = -1 must
  agree within 5%. The
  monitor is smoothed over one cell, without which the mesh folds on the random structure. Few samples of the noise
  hold a nucleus that survives; this is one that does.
model: allen-cahn
scheme: allen-cahn/moving-mesh-spectral
parameters: { kappa: 1, mobility: 1, potential: 0.2 * u - u^2 / 2 - 0.2 * u^3 / 3 + u^4 / 4 }
options: { lead_in: 100, smoothing: 1 }
domain: { x: [0, 256], y: [0, 256], boundary: periodic }
run:
  cells: 128
  dt: 0.5
  end: 50
  snapshots: 2
  initial: &noise { u: 0.3 + 0.5 * noise(5) }
checks:
  - &comparison
    id: agrees
    kind: reference
    basis: calibrated
    tier: full
    cells: 128
    dt: 0.5
    end: 50
    every: 5
    initial: *noise
    measure: integral((1 - u) / 2)
    variants:
      fine: { scheme: allen-cahn/semi-implicit-spectral, cells: 256, dt: 0.05, end: 150 }
    values:
      - { id: area }
      - { id: fine_area, variant: fine }
      - { id: ratio, formula: area / fine_area, claimed: 1, tolerance: 5% }
      - { id: no-fold, measure: least_jacobian, range: [1e-6, null], basis: derived }
  - <<: *comparison
    id: coarse-uniform
    basis: stated
    claim: With the same cells and step on a mesh that does not adapt, the area agrees within 5% too.
    options: { concentration: 0, relaxation_steps: 0 }
    values: [{ id: area }, { id: fine_area, variant: fine }, { id: ratio, formula: area / fine_area, claimed: 1, tolerance: 5% }]
    expect: refuted
    because: The paper says that this run fails, and shows its square domains in Figure 9(c).
