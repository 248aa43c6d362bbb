# yaml-language-server: $schema=../case.schema.json
title: A forced circular front at low anisotropy (Burman et al., Tables 1 to 4)
description: >-
  Only the orders are checked. The paper does not name its mesh, and its H1 errors are below those of the best P1
  approximation on the criss-cross mesh, which fits its L2 errors best. For t > 0 the forced solution depends on the
  angle at the origin, so it is not quite in H1; the H1 order of c therefore slips on fine meshes and never settles.
  The orders of c are held, as the paper's are, to the ratio of two levels, with the usual tolerance of 0.2.
scheme: anisotropic-alloy/p1-euler
options: { source: strong }
domain: { x: [0, 1], y: [0, 1], boundary: dirichlet }
define:
  rho: hypot(x, y)
  angle: atan2(y, x)
  eta: exp(-sqrt(2) / thickness * (rho - 0.6 * (1 + anisotropy * cos(4 * angle)) * t - 0.2)) # (6.7)
  front: 1 / (1 + eta) # (6.8)
  profile: 0.2 + 0.6 / (1 + eta * exp(-sqrt(2))) - 0.4 / (1 + eta * exp(sqrt(2))) # (6.9), (6.10)
checks:
  - &phase
    id: phase-step-as-h
    kind: order
    basis: stated
    claim: With the step as h, the phase converges at order 1 in both norms.
    source: Burman, Kessler and Rappaz, Convergence of the finite element method applied to an anisotropic phase-field model, Table 1
    refine: both
    claimed: { phi: 1 }
    norms: [LinfL2, L2H1]
    exact: &forced { phi: front, c: profile }
    cells: [8, 16, 32]
    dt: 0.4 * h
    end: 1
    budget: 0
  - { <<: *phase, id: phase-step-as-h-all-levels, tier: full, cost: 120, cells: [4, 8, 16, 32, 64, 128] }
  - &quadratic
    <<: *phase
    id: phase-step-as-h2
    claim: With the step as h^2, the phase converges at order 2 in Linf(L2) and 1 in L2(H1).
    source: Burman, Kessler and Rappaz, Convergence of the finite element method applied to an anisotropic phase-field model, Table 3
    claimed: { phi/LinfL2: 2, phi/L2H1: 1 }
    dt: 1.6 * h^2
  - { <<: *quadratic, id: phase-step-as-h2-all-levels, tier: full, cost: 150, cells: [4, 8, 16, 32, 64] }
  - id: solute-step-as-h
    kind: reference
    basis: stated
    claim: With the step as h, the solute converges at order 1 in both norms.
    source: Burman, Kessler and Rappaz, Convergence of the finite element method applied to an anisotropic phase-field model, Table 2
    exact: *forced
    cells: 32
    dt: 0.4 * h
    end: 1
    every: 1e-6 # every step
    measure: h1_error(c)^2
    variants: { coarse: { cells: 16 } }
    values:
      - { id: largest_coarse, variant: coarse, measure: l2_error(c), largest: [0, 1] }
      - { id: square_coarse, variant: coarse, mean: [1e-4, 1] }
      - { id: largest_fine, measure: l2_error(c), largest: [0, 1] }
      - { id: square_fine, mean: [1e-4, 1] }
      - { id: LinfL2-order, formula: log2(largest_coarse / largest_fine), claimed: 1.04, range: [0.8, null] }
      - { id: L2H1-order, formula: log2(square_coarse / square_fine) / 2, claimed: 0.99, range: [0.8, null] }
  - id: solute-step-as-h-last-level
    kind: reference
    basis: stated
    claim: With the step as h, the solute converges at order 1 in both norms.
    cost: 120
    source: Burman, Kessler and Rappaz, Convergence of the finite element method applied to an anisotropic phase-field model, Table 2
    tier: full
    exact: *forced
    cells: 128
    dt: 0.4 * h
    end: 1
    every: 1e-6 # every step
    measure: h1_error(c)^2
    variants: { coarse: { cells: 64 } }
    values:
      - { id: largest_coarse, variant: coarse, measure: l2_error(c), largest: [0, 1] }
      - { id: square_coarse, variant: coarse, mean: [1e-4, 1] }
      - { id: largest_fine, measure: l2_error(c), largest: [0, 1] }
      - { id: square_fine, mean: [1e-4, 1] }
      - { id: LinfL2-order, formula: log2(largest_coarse / largest_fine), claimed: 1.02, range: [0.8, null] }
      - { id: L2H1-order, formula: log2(square_coarse / square_fine) / 2, claimed: 1.00, range: [0.8, null] }
  - id: solute-step-as-h2
    kind: reference
    basis: stated
    claim: With the step as h^2, the solute converges at order 2 in Linf(L2) and 1 in L2(H1).
    tier: full
    cost: 10
    source: Burman, Kessler and Rappaz, Convergence of the finite element method applied to an anisotropic phase-field model, Table 4
    exact: *forced
    cells: 32
    dt: 1.6 * h^2
    end: 1
    every: 1e-6 # every step
    measure: h1_error(c)^2
    variants: { coarse: { cells: 16 } }
    values:
      - { id: largest_coarse, variant: coarse, measure: l2_error(c), largest: [0, 1] }
      - { id: square_coarse, variant: coarse, mean: [1e-4, 1] }
      - { id: largest_fine, measure: l2_error(c), largest: [0, 1] }
      - { id: square_fine, mean: [1e-4, 1] }
      - { id: LinfL2-order, formula: log2(largest_coarse / largest_fine), claimed: 1.92, range: [1.8, null] }
      - { id: L2H1-order, formula: log2(square_coarse / square_fine) / 2, claimed: 1.05, range: [0.8, null] }
  - id: solute-step-as-h2-last-level
    kind: reference
    basis: stated
    claim: With the step as h^2, the solute converges at order 2 in Linf(L2) and 1 in L2(H1).
    cost: 160
    source: Burman, Kessler and Rappaz, Convergence of the finite element method applied to an anisotropic phase-field model, Table 4
    tier: full
    exact: *forced
    cells: 64
    dt: 1.6 * h^2
    end: 1
    every: 1e-6 # every step
    measure: h1_error(c)^2
    variants: { coarse: { cells: 32 } }
    values:
      - { id: largest_coarse, variant: coarse, measure: l2_error(c), largest: [0, 1] }
      - { id: square_coarse, variant: coarse, mean: [1e-4, 1] }
      - { id: largest_fine, measure: l2_error(c), largest: [0, 1] }
      - { id: square_fine, mean: [1e-4, 1] }
      - { id: LinfL2-order, formula: log2(largest_coarse / largest_fine), claimed: 1.98, range: [1.8, null] }
      - { id: L2H1-order, formula: log2(square_coarse / square_fine) / 2, claimed: 1.01, range: [0.8, null] }
