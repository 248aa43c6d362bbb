# yaml-language-server: $schema=../case.schema.json
title: A binary dendrite as the interface thins (Ohno, Fig. 2)
description: >-
  The alloy of Fig. 1, in units of d0 and d0^2 / D.
  The text gives few numbers for these figures, so the checks are of its statements. The box and the averaging window
  are the paper's, and so is the spacing, 0.6 W.
  The paper's scheme is explicit. Here the stencil is isotropic, heat is implicit, phi takes four substeps in a band, and
  the steps are far longer. Against five-point explicit steps that makes the tip 4 to 10% faster at W = 4 d0, mostly by
  the stencil: see docs/families/dilute-alloy.md.
model: dilute-alloy
scheme: dilute-alloy/antitrapping
parameters:
  lambda: 4 * a1
  liquid_diffusivity_T: 40
  partition_1: 0.15
  capillary_ratio_1: 0.07
options: &options { heat_step: implicit, substeps: 4, band: 1e-5, follow: 0.55 }
domain: { x: [0, 1920], y: [0, 960], boundary: no-flux }
run:
  cells: [800, 400]
  dt: min(0.05 * lambda, 0.25) * h^2
  end: 7500
  initial: &seed
    phi: -tanh((sqrt(x^2 + y^2) - 20) / (sqrt(2) * W))
    theta: -0.55
    u_1: 0
checks:
  - &dendrite
    id: gibbs-thomson
    claim: The error in the Gibbs-Thomson relation (5.5) is very small at W = 4 d0, taken as below 0.01, and larger at 8 d0.
    kind: reference
    basis: stated
    tier: full
    cost: 330
    source: >-
      Ohno, Quantitative phase-field modeling of nonisothermal solidification in dilute multicomponent alloys with
      arbitrary diffusivities, Fig. 2
    cells: [800, 400]
    dt: min(0.05 * lambda, 0.25) * h^2
    end: 60000
    initial: *seed
    measure: gibbs_thomson
    variants:
      thick: { parameters: { lambda: 8 * a1 }, cells: [400, 200] }
    values:
      - id: error
        mean: &late [55000, 60000]
        range: [-0.01, 0.01]
        unreproduced: >-
          The error is just past 0.01, which is our reading of "very small"; the paper says that of W below 4, so this does
          not contradict it. It falls as the interface thins. Half the step gives -0.0112. No other grid or window was tried.
      - { id: thick_error, mean: *late, variant: thick }
      - { id: growth, formula: abs(thick_error / error), range: [1, null] }
  - <<: *dendrite
    id: thinning
    cost: 3600
    claim: The tip's velocity and radius have converged at W = 4 capillary lengths, taken as within 10% of those at 2.263.
    parameters: { lambda: 4 * a1 }
    cells: [800, 400]
    variants:
      thin: { parameters: { lambda: 2.263 * a1 }, cells: [1414, 707] }
    measure: tip_position
    values:
      - { id: v, slope: *late }
      - { id: v_thin, slope: *late, variant: thin }
      - { id: curvature, measure: tip_curvature, mean: *late }
      - { id: curvature_thin, measure: tip_curvature, mean: *late, variant: thin }
      - id: velocity
        formula: v / v_thin
        claimed: 1
        tolerance: 10%
        unreproduced: >-
          The tip is 12% faster at W = 4. The claim and its bound are ours: of the velocity, the paper says only that it
          first rises with W and then falls. Our options do not explain it: in a shorter run in a smaller box the tip is
          14% faster with them, and at least 15% with five-point explicit steps.
      - { id: radius, formula: curvature_thin / curvature, claimed: 1, tolerance: 10% }
