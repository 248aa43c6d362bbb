# yaml-language-server: $schema=../case.schema.json
title: The dendrite's operating state as the capillary length grows (Wang and Sekerka, Table II)
description: >-
  On the paper's 1400 x 700 grid, with the step, seed, tolerances and calibrated latent_ratio of Table I. Each window
  ends while the tip is at least four thermal lengths from the wall.
model: thermal-dendrite
scheme: thermal-dendrite/adi-narrow-band
parameters: { supercooling: 0.8, mobility: 0.05, thickness: 1 / 400, alpha: 130, latent_ratio: 0.25 }
domain: { x: [0, 3.5], y: [0, 1.75], boundary: no-flux }
run:
  cells: [1400, 700]
  dt: 4 * h^2
  end: 0.3
  initial: &seed
    phi: (1 + tanh((sqrt(x^2 + y^2) - 0.1) / (2 * sqrt(2) * thickness))) / 2
    u: -phi
checks:
  - &row
    id: row-1
    kind: reference
    basis: calibrated
    tier: full
    cost: 65
    claim: The tip's velocity, radius and temperature, and its departure from the Gibbs-Thomson equation (8), are those of the table.
    source: >-
      Wang and Sekerka, Algorithms for phase field computation of the dendritic operating state at large supercoolings,
      Table II
    cells: [1400, 700]
    dt: 4 * h^2
    end: 0.3
    every: 0.0011
    initial: *seed
    measure: tip_position * d0
    values:
      - { id: v, slope: &first [0.26, 0.3], claimed: 0.00744, tolerance: 3% }
      - { id: curvature, measure: tip_curvature * d0, mean: *first }
      - { id: rho, formula: 1 / curvature, claimed: 73.5, tolerance: 5% }
      - { id: temperature, measure: tip_u, mean: *first, claimed: -0.188, tolerance: 2% }
      - &residual
        id: gibbs-thomson
        basis: published
        formula: >-
          abs(1 + 1 / (supercooling * temperature * (latent_ratio +
          1 / ((1 - 15 * anisotropy) / rho + v / mobility / (1 + kinetic_anisotropy)))))
        claimed: 0.025
        tolerance: 10%
        unreproduced: >-
          Ours is 0.5 to 0.9 points lower in every row. The residual is a small difference, which 1% in the tip's
          temperature moves by a point, and the paper defines neither its radius nor its window.
  - <<: *row
    id: row-2
    cost: 105
    parameters: { alpha: 80 }
    end: 0.48
    values:
      - { id: v, slope: &second [0.42, 0.48], claimed: 0.00763, tolerance: 3% }
      - { id: curvature, measure: tip_curvature * d0, mean: *second }
      - { id: rho, formula: 1 / curvature, claimed: 75.4, tolerance: 5% }
      - { id: temperature, measure: tip_u, mean: *second, claimed: -0.189, tolerance: 2% }
      - { <<: *residual, claimed: 0.01 }
  - <<: *row
    id: row-3
    cost: 200
    # A longer box, as the paper takes when needed: in its own, this slow tip ends two thermal lengths from the wall.
    domain: { x: [0, 4.2], y: [0, 1.75], boundary: no-flux }
    cells: [1680, 700]
    parameters: { alpha: 50 }
    end: 0.75
    values:
      - { id: v, slope: &third [0.66, 0.75], claimed: 0.00769, tolerance: 3% }
      - { id: curvature, measure: tip_curvature * d0, mean: *third }
      - { id: rho, formula: 1 / curvature, claimed: 76.7, tolerance: 5% }
      - { id: temperature, measure: tip_u, mean: *third, claimed: -0.190, tolerance: 2% }
      # The table has "below 1%".
      - { <<: *residual, claimed: 0.005, tolerance: 0.005, basis: calibrated }
