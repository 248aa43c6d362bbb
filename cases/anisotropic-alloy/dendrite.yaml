# yaml-language-server: $schema=../case.schema.json
title: A nickel-copper dendrite (Burman et al., section 6.4)
description: >-
  A quarter of the crystal. The driving forces are 1000 times those of (6.12) as transcribed, which would give no
  partitioning: the solid and liquid of nickel-copper differ by coupling * (drive_a - drive_b), about 0.28, in
  log(c / (1 - c)). They then coexist at c = 0.482 and 0.552. The paper gives no seed, box or composition; the melt
  here has a supersaturation of 0.86. The run ends before the tips reach the walls, which they do at t = 0.05.
scheme: anisotropic-alloy/p1-euler
parameters: { anisotropy: 0.02, thickness: 0.01, drive_a: 258, drive_b: -241, solid_diffusivity: 1e-4 }
options: { mesh: union-jack, quadrature: centroid, solver: krylov }
domain: { x: [0, 1.2], y: [0, 1.2], boundary: no-flux }
run:
  cells: 160
  dt: 4e-5
  end: 0.045
  initial: &seed { phi: "(1 + tanh((hypot(x, y) - 0.06) / (2 * thickness))) / 2", c: 0.492 }
checks:
  - id: steady-tip
    kind: reference
    basis: calibrated
    tier: full
    cost: 80
    claim: The tips move at a uniform speed, away from the start and from the walls.
    source: Burman, Kessler and Rappaz, Convergence of the finite element method applied to an anisotropic phase-field model, Fig. 8
    cells: 160
    dt: 4e-5
    end: 0.045
    initial: *seed
    measure: "maximum(phi < 0.5 ? x : 0)"
    values:
      - { id: earlier, slope: [0.015, 0.03] }
      - { id: later, slope: [0.03, 0.045] }
      - { id: ratio, formula: later / earlier, claimed: 1, tolerance: 10% }
