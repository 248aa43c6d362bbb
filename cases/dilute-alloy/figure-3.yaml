# yaml-language-server: $schema=../case.schema.json
title: A binary dendrite with diffusion in the solid (Ohno, Fig. 3)
description: >-
  The alloy of Fig. 1 with D_s = 0.1 D_l, in units of d0 and d0^2 / D_l.
  The text gives few numbers for these figures, so the checks are of its statements. The box and the averaging window
  are the paper's, and so is the spacing, 0.6 W.
  The paper's scheme is explicit. Here the stencil is isotropic, heat is implicit, phi takes four substeps in a band, and
  the steps are far longer. Against five-point explicit steps that makes the tip 4 to 10% faster at W = 4 d0, mostly by
  the stencil: see docs/families/dilute-alloy.md.
model: dilute-alloy
scheme: dilute-alloy/antitrapping
parameters:
  lambda: 5 * a1
  liquid_diffusivity_T: 40
  partition_1: 0.15
  capillary_ratio_1: 0.07
  solid_diffusivity_1: 0.1
options: &options { heat_step: implicit, substeps: 4, band: 1e-5, follow: 0.55 }
domain: { x: [0, 1920], y: [0, 960], boundary: no-flux }
run:
  cells: [640, 320]
  dt: min(0.05 * lambda, 0.25) * h^2
  end: 7500
  initial: &seed
    phi: -tanh((sqrt(x^2 + y^2) - 20) / (sqrt(2) * W))
    theta: -0.55
    u_1: 0
checks:
  - &dendrite
    id: current-helps
    claim: At W = 5 capillary lengths the current at least halves the error in the Gibbs-Thomson relation.
    kind: reference
    basis: stated
    tier: full
    cost: 280
    source: >-
      Ohno, Quantitative phase-field modeling of nonisothermal solidification in dilute multicomponent alloys with
      arbitrary diffusivities, Fig. 3
    cells: [640, 320]
    dt: min(0.05 * lambda, 0.25) * h^2
    end: 60000
    initial: *seed
    measure: gibbs_thomson
    variants:
      bare: { scheme: dilute-alloy/no-antitrapping, options: *options }
    values:
      - { id: error, mean: &late [55000, 60000] }
      - { id: bare_error, mean: *late, variant: bare }
      - { id: ratio, formula: abs(error / bare_error), range: [null, 0.5] }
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
          The tip is 13% faster at W = 4, much as in Fig. 2. The bound is our reading of "reasonable convergence"; the
          paper gives no number. Our options were varied only for Fig. 2, where they explain none of it.
      - { id: radius, formula: curvature_thin / curvature, claimed: 1, tolerance: 10% }
  - <<: *dendrite
    id: error-without-current
    basis: published
    cost: 40000
    claim: Without the current the error in the Gibbs-Thomson relation is still 0.06 at W = 1.13 d0.
    scheme: dilute-alloy/no-antitrapping
    options: *options
    parameters: { lambda: 1 }
    cells: [2122, 1061]
    variants: {}
    values: [{ id: error, measure: abs(gibbs_thomson), mean: *late, claimed: 0.06, tolerance: 0.01 }]
