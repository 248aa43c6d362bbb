# yaml-language-server: $schema=../case.schema.json
title: Two protuberances coalesce (Yang et al., section 5.1)
description: >-
  The paper's Table 1 of parameters was not available, so two values are calibrated. epsilon = 0.02 fits its settling
  times and its factor 3.1 (0.01 gives 3.8), and the viscosity 100 lies in the range that its Figures 3 and 8 allow. A
  run has settled when its energy is within 1% of that of two interfaces, 1 / (3 epsilon).
model: binary-fluid
scheme: binary-fluid/quasi-incompressible
parameters: { density_ratio: 0.5, mobility: 5e-6, viscosity: 100, epsilon: 0.02 }
domain: { x: [0, 1], boundary: no-flux }
define:
  r: min(abs(x - 0.35), abs(x - 0.65))
  bumps: tanh(max(0, min(2, (0.15 - r) / 0.05)))
  final: 1 / (3 * epsilon)
run:
  cells: 256
  dt: 0.01
  end: 40
  snapshots: 8
  initial: &at-rest { c: bumps, pressure: 0, v: 0 }
checks:
  - id: ordering
    kind: reference
    basis: stated
    claim: The heavier the protuberances, the sooner they merge; the incompressible model ranks as equal densities.
    source: Yang, Gong, Li, Zhao and Wang, On hydrodynamic phase field models for binary fluid mixtures, Figures 4 to 9
    <<: &grid { cells: 128, dt: 0.005, end: 20, initial: *at-rest, measure: t }
    variants:
      ratio=0.1: { parameters: { density_ratio: 0.1 }, dt: 0.1, end: 400 }
      ratio=0.5: { parameters: { density_ratio: 0.5 }, dt: 0.01, end: 50 }
      ratio=0.9: { parameters: { density_ratio: 0.9 }, dt: 0.005, end: 20 }
      ratio=1.5: { parameters: { density_ratio: 1.5 }, dt: 0.002, end: 10 }
      ratio=2: { parameters: { density_ratio: 2 }, dt: 0.002, end: 10 }
      ratio=10: { parameters: { density_ratio: 10 }, dt: 0.0005, end: 5 }
      incompressible: &incompressible { scheme: binary-fluid/incompressible, initial: { c: bumps, pressure: 0 } }
    values:
      - { id: pfv, variant: incompressible, when: &settled energy <= 1.01 * final }
      - { id: t0_1, variant: ratio=0.1, when: *settled }
      - { id: t0_5, variant: ratio=0.5, when: *settled }
      - { id: t0_9, variant: ratio=0.9, when: *settled }
      - { id: t1_5, variant: ratio=1.5, when: *settled }
      - { id: t2, variant: ratio=2, when: *settled }
      - { id: t10, variant: ratio=10, when: *settled }
      # Each must be slower than the next by more than the error of the steps, which is about 1%.
      - { id: 0.1-after-0.5, formula: t0_1 / t0_5, range: [1.05, null] }
      - { id: 0.5-after-0.9, formula: t0_5 / t0_9, range: [1.05, null] }
      - { id: 0.9-after-pfv, formula: t0_9 / pfv, range: [1.05, null] }
      - { id: pfv-after-1.5, formula: pfv / t1_5, range: [1.05, null] }
      - { id: 1.5-after-2, formula: t1_5 / t2, range: [1.05, null] }
      - { id: 2-after-10, formula: t2 / t10, range: [1.05, null] }
  - id: matching-mobility
    kind: reference
    basis: calibrated
    claim: At a density ratio of 0.5, 3.1 times the mobility matches the incompressible model (epsilon is calibrated).
    source: Yang, Gong, Li, Zhao and Wang, On hydrodynamic phase field models for binary fluid mixtures, Figure 10
    <<: *grid
    variants:
      plain: { dt: 0.015, end: 60 }
      matched: { parameters: { mobility: 3.1 * 5e-6 } }
      incompressible: *incompressible
    tolerance: 5%
    values:
      - { id: pfv, variant: incompressible, when: *settled }
      - { id: pfm, variant: plain, when: *settled }
      - { id: matched, variant: matched, when: *settled }
      - { id: factor, formula: pfm / pfv, claimed: 3.1 }
      - id: matched-time
        basis: stated
        formula: matched / pfv
        claimed: 1
        unreproduced: >-
          The viscous drag of (4.11) grows with the mobility, so 3.1 times the mobility is a little less than 3.1 times
          as fast. The gap depends on the viscosity, which is not published; it was not tuned to close it.
  - id: equal-densities
    kind: reference
    basis: stated
    claim: At equal densities the two models are one, up to the tolerance of Newton's method.
    source: Yang, Gong, Li, Zhao and Wang, On hydrodynamic phase field models for binary fluid mixtures, section 4
    <<: *grid
    parameters: { density_ratio: 1 }
    # While the protuberances merge.
    dt: 0.01
    end: 6
    variants: { incompressible: *incompressible }
    values:
      - { id: c, distance: { field: c, from: incompressible }, range: [null, 1e-8] }
      - { id: pressure, distance: { field: pressure, from: incompressible }, range: [null, 1e-5] }
      - { id: v, measure: maximum(abs(v)), largest: [0, 6], range: [null, 1e-8] }
  - id: relabelled
    kind: reference
    basis: stated
    claim: >-
      Calling the other fluid c, with the inverse density ratio and the mobility times the ratio squared, gives the same
      dynamics. With the mobility unchanged it does not.
    source: Yang, Gong, Li, Zhao and Wang, On hydrodynamic phase field models for binary fluid mixtures, (3.2) and (3.3)
    <<: *grid
    dt: 0.02
    end: 50
    variants:
      other: { parameters: { density_ratio: 2, mobility: 5e-6 * 0.5^2 }, initial: &swapped { c: 1 - bumps, pressure: 0, v: 0 } }
      unscaled: { parameters: { density_ratio: 2 }, initial: *swapped }
    values:
      - { id: first, when: *settled }
      - { id: second, variant: other, when: *settled }
      - { id: third, variant: unscaled, when: *settled }
      # The error of the steps is about 1%.
      - { id: same-time, formula: second / first, claimed: 1, tolerance: 1% }
      - { id: control, formula: third / first, range: [null, 0.5], basis: derived }
  - &final
    id: final-energy
    kind: reference
    basis: derived
    source: Yang, Gong, Li, Zhao and Wang, On hydrodynamic phase field models for binary fluid mixtures, Figure 9; the analytic value is that of two tanh fronts
    <<: *grid
    cells: 256
    dt: 0.1
    end: 60
    measure: energy
    tolerance: 0.5%
    values:
      - { id: analytic, claimed: final }
      - id: published
        basis: published
        claimed: 33.3
        unreproduced: >-
          Two interfaces carry 1 / (3 epsilon), so 33.3 needs epsilon = 0.01; but then runs that the paper shows steady at
          t = 10 and 40 settle at 12.6 and 47, and the factor 3.1 becomes 3.8.
          It is exactly twice our value, as the step between the Flory-Huggins plateaus also is:
          the plotted energies may be twice (2.62).
  - id: published-times
    kind: reference
    basis: calibrated
    tier: full
    claim: Each run has settled by the time at which the paper shows it quasi-steady.
    source: Yang, Gong, Li, Zhao and Wang, On hydrodynamic phase field models for binary fluid mixtures, Figures 5 to 8
    <<: *grid
    cells: 512
    variants:
      incompressible: { <<: *incompressible, dt: 0.001 }
      ratio=0.1: { parameters: { density_ratio: 0.1 }, dt: 0.02, end: 400 }
      ratio=0.5: { parameters: { density_ratio: 0.5 }, dt: 0.002, end: 50 }
      ratio=1.5: { parameters: { density_ratio: 1.5 }, dt: 0.0004, end: 10 }
      ratio=2: { parameters: { density_ratio: 2 }, dt: 0.0004, end: 10 }
      ratio=10: { parameters: { density_ratio: 10 }, dt: 0.0001, end: 5 }
    values:
      - { id: incompressible, variant: incompressible, when: *settled, range: [null, 10] }
      - { id: ratio=0.1, variant: ratio=0.1, when: *settled, range: [null, 350] }
      - { id: ratio=0.5, variant: ratio=0.5, when: *settled, range: [null, 40] }
      - { id: ratio=1.5, variant: ratio=1.5, when: *settled, range: [null, 5] }
      - { id: ratio=2, variant: ratio=2, when: *settled, range: [null, 3] }
      - { id: ratio=10, variant: ratio=10, when: *settled, range: [null, 1] }
