# yaml-language-server: $schema=../case.schema.json
title: An anisotropic alloy by P1 elements
description: >-
  The order checks here use a coupling and a contrast of barriers far above the paper's, so that every term of the
  solute flux matters, and natural boundary conditions, whose data come from the weak source.
scheme: anisotropic-alloy/p1-euler
domain: { x: [0, 1], y: [0, 1], boundary: no-flux }
checks:
  - &order
    id: order
    kind: order
    basis: derived
    claim: With the step as h^2, the one-step scheme converges at order 2 in L2 and 1 in H1.
    refine: both
    claimed: { L2: 2, H1: 1 }
    norms: [L2, H1]
    parameters: { coupling: 0.05, thickness: 0.3, barrier_b: 1.5 }
    exact:
      phi: 0.5 + 0.3 * cos(pi*x) * cos(2*t) + 0.15 * cos(pi*y) * (1 + t)
      c: 0.4 + 0.2 * cos(pi*x) * cos(pi*y) * cos(3*t)
    cells: [4, 8, 16, 32]
    dt: h^2
    end: 0.125
    budget: 0
  - <<: *order
    id: order-converged
    claim: So does the fully converged solve of (2.1).
    options: { nonlinearity: converged }
  - &terms
    id: steady-terms
    kind: order
    basis: derived
    claim: A steady solution, which the step leaves alone, is met at second order with a strong anisotropy and coupling.
    refine: both
    claimed: 2
    norms: [L2]
    options: { nonlinearity: converged }
    domain: { x: [0, 1], y: [0, 1], boundary: dirichlet }
    parameters:
      anisotropy: 0.25
      branches: 2
      coupling: 0.5
      thickness: 0.4
      barrier_a: 1
      barrier_b: 2.5
      drive_a: 1
      drive_b: -0.5
      solid_diffusivity: 0.3
    exact:
      phi: 0.1 + 0.3 * x + 0.2 * y + 0.15 * x^2 + 0.1 * sin(x + y)
      c: 0.3 + 0.2 * y + 0.1 * sin(2*x)
    cells: [12, 18, 27, 40]
    dt: [0.25, 0.5 / 3, 0.125, 0.1]
    end: 0.5
    budget: 2e5
  - <<: *terms
    id: time-derivatives
    claim: So is a solution that changes fast, with the step as h^2.
    exact:
      phi: 0.1 + 0.3 * x + 0.2 * y + 0.05 * x^2 + 200 * t * (1 + y)
      c: 0.3 + 0.2 * y + 0.05 * sin(2*x) + 200 * t * (1 + x)
    cells: [8, 16, 24, 32]
    dt: 0.064 * h^2
    end: 0.001
  - &law
    id: mass
    kind: conserved
    basis: derived
    claim: Between no-flux walls the solute is conserved.
    cells: 8
    dt: { min: 1e-5, max: 0.01 }
    steps: 10
    initial: { phi: { min: 0, max: 1 }, c: { min: 0.2, max: 0.8 } }
    vary: { anisotropy: { min: 0, max: 0.1 }, coupling: { min: 1e-4, max: 0.02 } }
    runs: 25
  - <<: *law
    id: energy
    kind: energy
    claim: No theorem covers the energy of this scheme. It is tested up to a step of the reaction's time, thickness^2.
    options: { nonlinearity: converged }
    vary: { anisotropy: { min: 0, max: 0.06 }, coupling: { min: 1e-4, max: 0.02 } }
  - &monotone
    <<: *law
    id: monotone
    basis: stated
    claim: Below an anisotropy of 1/15 the operator is strongly monotone, on every triangle, with the constant of the proof.
    source: Burman, Kessler and Rappaz, Convergence of the finite element method applied to an anisotropic phase-field model, Lemma 3.5
    quantity: monotonicity
    # The bound in the proof is least at the angle 0, and falls as the anisotropy rises.
    bounds: [1.05^3 * (1.05 - 0.8) / (2 * 1.05^2 - 1.05 * 0.8), null]
    vary: { anisotropy: { min: 0, max: 0.05 } }
  - <<: *monotone
    id: monotone-above-threshold
    claim: At an anisotropy of 0.1 the operator is still monotone.
    expect: refuted
    because: Above 1/15, a + a'' is negative near the axes, so the energy is not convex there (their section 3 and Fig. 1).
    parameters: { anisotropy: 0.1 }
    bounds: [0, null]
    vary: {}
  - id: speed
    kind: bench
    claim: Ten steps on 4096 triangles.
    cells: 32
    dt: 0.001
    steps: 10
    initial: { phi: "(1 + tanh((hypot(x, y) - 0.4) / 0.14)) / 2", c: 0.4 }
