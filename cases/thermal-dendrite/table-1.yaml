# yaml-language-server: $schema=../case.schema.json
title: The dendrite's operating state as the interface thins (Wang and Sekerka, Table I)
description: >-
  Velocities are in units of kappa / d0 and radii of d0. The paper gives no step, seed, averaging window or L / (c T_M).
  Here the step is 4 h^2, the seed has radius 0.1, and the window ends while the tip is several thermal lengths from
  the wall. latent_ratio = 0.25 is calibrated: with it, equation (8) turns the table's v and rho into its last column.
  The tolerances were set knowing the gaps. The last column is held to a tenth of itself.
model: thermal-dendrite
scheme: thermal-dendrite/adi-narrow-band
parameters: { supercooling: 0.9, mobility: 0.05, thickness: 1 / 200, alpha: 70, latent_ratio: 0.25 }
domain: { x: [0, 3.5], y: [0, 1.75], boundary: no-flux }
run:
  cells: [700, 350]
  dt: 4 * h^2
  end: 0.4
  initial: &seed
    phi: (1 + tanh((sqrt(x^2 + y^2) - 0.1) / (2 * sqrt(2) * thickness))) / 2
    u: -phi
checks:
  - &row
    id: row-1
    kind: reference
    basis: calibrated
    claim: The tip's velocity, radius and temperature, and its departure from the Gibbs-Thomson equation (8), are those of the table.
    source: &table >-
      Wang and Sekerka, Algorithms for phase field computation of the dendritic operating state at large supercoolings,
      Table I
    cells: [700, 350]
    dt: 4 * h^2
    end: 0.4
    every: 0.0011
    initial: *seed
    measure: tip_position * d0
    values:
      - { id: v, slope: &late [0.35, 0.4], claimed: 0.00955, tolerance: 3% }
      - { id: curvature, measure: tip_curvature * d0, mean: *late }
      - { id: rho, formula: 1 / curvature, claimed: 89.1, tolerance: 5% }
      - { id: temperature, measure: tip_u, mean: *late, claimed: -0.2200, tolerance: 2% }
      - &residual
        id: gibbs-thomson
        formula: >-
          abs(1 + 1 / (supercooling * temperature * (latent_ratio +
          1 / ((1 - 15 * anisotropy) / rho + v / mobility / (1 + kinetic_anisotropy)))))
        claimed: 0.077
        tolerance: 10%
        unreproduced: >-
          Ours is 0.5 to 0.9 points lower in every row. The residual is a small difference, which 1% in the tip's
          temperature moves by a point, and the paper defines neither its radius nor its window.
  - id: band-agrees
    kind: reference
    basis: derived
    claim: Updating only the band gives the fields of the full update, to ten times the band's tolerance.
    source: Wang and Sekerka, section III
    domain: { x: [0, 1], y: [0, 0.75], boundary: no-flux }
    cells: [200, 150]
    dt: 4 * h^2
    end: 0.08
    initial: *seed
    measure: tip_position
    variants: { whole: { scheme: thermal-dendrite/adi-euler } }
    values:
      - { id: phi, distance: { field: phi, from: whole }, range: [null, 1e-5] }
      - { id: u, distance: { field: u, from: whole }, range: [null, 1e-5] }
  - <<: *row
    id: row-2
    tier: full
    cost: 75
    parameters: { thickness: 1 / 400 }
    cells: [1400, 700]
    end: 0.35
    values:
      - { id: v, slope: &window [0.3, 0.35], claimed: 0.01034, tolerance: 3% }
      - &curvature { id: curvature, measure: tip_curvature * d0, mean: *window }
      - { id: rho, formula: 1 / curvature, claimed: 79.9, tolerance: 5% }
      - { id: temperature, measure: tip_u, mean: *window, claimed: -0.2245, tolerance: 2% }
      - { <<: *residual, claimed: 0.023, basis: published }
  - <<: *row
    id: row-3
    tier: full
    cost: 380
    parameters: { thickness: 1 / 600 }
    cells: [2100, 1050]
    end: 0.35
    values:
      - { id: v, slope: *window, claimed: 0.01038, tolerance: 3% }
      - *curvature
      - { id: rho, formula: 1 / curvature, claimed: 78.1, tolerance: 5% }
      - { id: temperature, measure: tip_u, mean: *window, claimed: -0.2233, tolerance: 2% }
      - { <<: *residual, claimed: 0.014, basis: published }
  - <<: *row
    id: row-4
    tier: full
    cost: 1200
    parameters: { thickness: 1 / 800 }
    cells: [2800, 1400]
    end: 0.35
    values:
      - { id: v, slope: *window, claimed: 0.01035, tolerance: 3% }
      - *curvature
      - { id: rho, formula: 1 / curvature, claimed: 78.6, tolerance: 5% }
      - { id: temperature, measure: tip_u, mean: *window, claimed: -0.2219, tolerance: 2% }
      - { <<: *residual, claimed: 0.010, basis: published }
  - <<: *row
    id: insensitive
    tier: full
    cost: 110
    claim: >-
      A square box leaves the operating state as it is, taken as within 1%. So does a spacing of half the thickness,
      taken as within 5%, the paper's measure of a steady velocity.
    source: Wang and Sekerka, sections III and IV
    variants:
      square: { domain: { x: [0, 3.5], y: [0, 3.5], boundary: no-flux }, cells: 700 }
      # Both at the finer grid's step, whose error would otherwise pass for that of the grid.
      coarse: { dt: h^2 }
      fine: { cells: [1400, 700] }
    values:
      - { id: v, slope: *late }
      - { id: v_square, slope: *late, variant: square }
      - { id: v_coarse, slope: *late, variant: coarse }
      - { id: v_fine, slope: *late, variant: fine }
      - { id: curvature, measure: tip_curvature, mean: *late }
      - { id: curvature_square, measure: tip_curvature, mean: *late, variant: square }
      - { id: square-box-v, formula: v_square / v, claimed: 1, tolerance: 1%, basis: stated }
      - { id: square-box-rho, formula: curvature / curvature_square, claimed: 1, tolerance: 1%, basis: stated }
      - { id: half-spacing-v, formula: v_fine / v_coarse, claimed: 1, tolerance: 5% }
