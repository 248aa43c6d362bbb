# yaml-language-server: $schema=../case.schema.json
title: Case B, the jump conditions at a plane front (Blesgen and Weikard, Figure 5)
description: >-
  The paper's energies, with phase b on the left. Between closed walls a stationary potential is flat, so this is the
  slowest mode about one: mu = 0.5 + 0.1 exp(-rate t) shape, where the rate makes mu and its flux continuous at x = 1.
model: sharp-interface-1
scheme: sharp-interface/level-set
parameters: { tension: 0.04, curvature1_b: 4 }
domain: { x: [0, 2], y: [0, 0.125], boundary: no-flux }
define:
  rate: 7.169134
  shape: 'x > 1 ? -0.725562 * cos((2 - x) * sqrt(rate / 2)) : cos(x * sqrt(rate / 4))'
  potential: 0.5 + 0.1 * exp(-rate * t) * shape
  planar: 'x > 1 ? potential / 2 : 1 + potential / 4'
  # Means over strips one cell wide, by their distance from the front in cells.
  strip: 64 * 8 * rho1
  offset: floor(64 * (x - 1))
run:
  cells: [128, 8]
  dt: 0.001
  end: 0.3
  initial: &mode { chi: x > 1, rho1: planar, u: 0, v: 0 }
checks:
  - &planar
    id: planar
    kind: reference
    basis: derived
    claim: The front stays, and the mode decays at the analytic rate.
    cells: [65, 4]
    dt: 0.001
    end: 0.15
    every: 0.03
    initial: *mode
    measure: -log(integral((x < 0.5) * 4 * (rho1 - 1) - (x > 1.5) * 2 * rho1))
    values:
      - { id: rate, slope: [0, 0.15], claimed: rate, tolerance: 1% }
      - { id: front, measure: 2 - 8 * area_a, claimed: 1, tolerance: 1e-3 }
      - { id: error, measure: 'maximum((abs(x - 1) > 0.02) * abs(rho1 - planar))', claimed: 0, tolerance: 2e-4 }
  - { <<: *planar, id: isoperimetric-planar, tier: full, cost: 2, scheme: sharp-interface/isoperimetric }
  - { <<: *planar, id: min-cut-planar, scheme: sharp-interface/min-cut }
  - id: jump
    kind: reference
    basis: stated
    claim: The potential is continuous (14), and so is its flux (28), so the density is twice as steep on the right.
    source: Blesgen and Weikard, Numerical simulations of phase transitions in crystals, Section 6 B
    cells: [128, 8]
    dt: 0.002
    end: 0.1
    every: 0.1
    # Not the mode: at first the potential has a kink at the front.
    initial: { <<: *mode, rho1: 'x > 1 ? 0.25 : 1.125 + 0.05 * (1 - x)' }
    measure: integral((offset == 0) * strip)
    values:
      - { id: right }
      - { id: farRight, measure: integral((offset == 1) * strip) }
      - { id: left, measure: integral((offset == -1) * strip) }
      - { id: farLeft, measure: integral((offset == -2) * strip) }
      - { id: slopes, formula: (farRight - right) / (left - farLeft), claimed: 2, tolerance: 5% }
      - { id: potentials, formula: (3 * right - farRight) - 2 * (3 * left - farLeft - 2), claimed: 0, tolerance: 1e-4 }
