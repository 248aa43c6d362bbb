# yaml-language-server: $schema=../case.schema.json
title: A ternary dendrite with heat (Ohno, Fig. 5)
description: >-
  The alloy of Fig. 4 at a Lewis number of 5, in units of d0 and the second solute's diffusivity.
  The text gives few numbers for these figures, so the checks are of its statements. The box and the averaging window
  are the paper's, and so is the spacing, 0.6 W. The steps are explicit, as the paper's are, but phi moves only in a band
  and the stencil is isotropic. On the alloy of Fig. 2 that stencil makes the tip 3 to 12% faster than the five-point one.
model: dilute-alloy
scheme: dilute-alloy/antitrapping
parameters:
  lambda: 10 * a1
  liquid_diffusivity_T: 5
  solutes: 2
  partition_1: 0.16
  capillary_ratio_1: 0.07
  liquid_diffusivity_1: 5
  solid_diffusivity_1: 1.5
  partition_2: 0.7
  capillary_ratio_2: 0.063
  solid_diffusivity_2: 0.006
options: &options { band: 1e-5, follow: 0.55 }
domain: { x: [0, 3000], y: [0, 1500], boundary: no-flux }
run:
  cells: [500, 250]
  dt: 0.06 * h^2
  end: 25000
  initial: &seed
    phi: -tanh((sqrt(x^2 + y^2) - 20) / (sqrt(2) * W))
    theta: -0.55
    u_1: 0
    u_2: 0
checks:
  - &dendrite
    id: current-helps
    claim: At W = 10 capillary lengths the current at least halves the error in the Gibbs-Thomson relation.
    kind: reference
    basis: stated
    tier: full
    cost: 220
    source: >-
      Ohno, Quantitative phase-field modeling of nonisothermal solidification in dilute multicomponent alloys with
      arbitrary diffusivities, Fig. 5
    cells: [500, 250]
    dt: 0.06 * h^2
    end: 200000
    initial: *seed
    measure: gibbs_thomson
    variants:
      bare: { scheme: dilute-alloy/no-antitrapping, options: *options }
    values:
      - { id: error, mean: &late [180000, 200000] }
      - { id: bare_error, mean: *late, variant: bare }
      - { id: ratio, formula: abs(error / bare_error), range: [null, 0.5] }
  - <<: *dendrite
    id: thinning
    cost: 11000
    claim: The tip's velocity and radius have converged at W = 6 capillary lengths, taken as within 10% of those at 3.
    parameters: { lambda: 6 * a1 }
    cells: [834, 417]
    variants:
      thin: { parameters: { lambda: 3 * a1 }, cells: [1666, 833] }
    measure: tip_position
    values:
      - { id: v, slope: *late }
      - { id: v_thin, slope: *late, variant: thin }
      - { id: curvature, measure: tip_curvature, mean: *late }
      - { id: curvature_thin, measure: tip_curvature, mean: *late, variant: thin }
      - { id: velocity, formula: v / v_thin, claimed: 1, tolerance: 10% }
      - { id: radius, formula: curvature_thin / curvature, claimed: 1, tolerance: 10% }
