# yaml-language-server: $schema=../case.schema.json
title: Coarsening with the Flory-Huggins energy (Yang et al., section 5.2)
description: >-
  The common tangent of the potential touches it at 0.15094 and 0.94043, and each interface between those carries
  0.173628 / epsilon. So a state of mean m with n interfaces far apart has the energy "bulk" + n "tension" below, and
  coarsening descends these levels. The tolerance of 1.5 is a sixth of one interface. epsilon = 0.02 is calibrated on the
  double-well runs. The paper's random sample is not published.
model: binary-fluid
scheme: binary-fluid/quasi-incompressible
parameters:
  density_ratio: 0.5
  mobility: 5e-6
  viscosity: 100
  epsilon: 0.02
  potential: (c * log(c) + (1 - c) / 2 * log(1 - c) + 2 * c * (1 - c)) / epsilon^2
domain: { x: [0, 1], boundary: no-flux }
define:
  bulk: (-0.068126 + 0.087183 * (c - 0.5)) / epsilon^2
  tension: 0.173628 / epsilon
  sample: 0.5 + 0.2 * noise(1)
run:
  cells: 256
  dt: 0.005
  end: 12
  snapshots: 4
  initial: &random { c: sample, pressure: 0, v: 0 }
checks:
  - &plateaus
    id: plateaus
    kind: reference
    basis: calibrated
    claim: From noise the energy comes to rest on the level of a whole number of interfaces.
    source: Yang, Gong, Li, Zhao and Wang, On hydrodynamic phase field models for binary fluid mixtures, Figure 13; the levels are analytic
    cells: 256
    dt: 0.025
    end: 50
    initial: *random
    measure: energy - integral(bulk) - interfaces * tension
    tolerance: 1.5
    values:
      # Our sample has two plateaus, with 8 and 6 interfaces. These times lie on them. Of three other samples, each
      # ends on a level, but is not always on one at the earlier time.
      - { id: upper, at: 6, claimed: 0 }
      - &lower { id: lower, at: 50, claimed: 0, basis: derived }
      - { id: early, at: 6, measure: energy }
      - &late { id: late, at: 50, measure: energy }
      - &step { id: step, formula: early - late, claimed: 2 * tension }
  - <<: *plateaus
    id: incompressible-plateaus
    scheme: binary-fluid/incompressible
    initial: { c: sample, pressure: 0 }
    values: [{ id: upper, at: 2.5, claimed: 0 }, *lower, { id: early, at: 2.5, measure: energy }, *late, *step]
  - id: coexistence
    kind: reference
    basis: derived
    claim: The two phases take the values of the common tangent.
    cells: 256
    dt: 1
    end: 100
    initial: { c: 0.55 + 0.35 * tanh((x - 0.5) / 0.05), pressure: 0, v: 0 }
    measure: minimum(c)
    tolerance: 0.001
    values:
      - { id: lean, claimed: 0.15094 }
      - { id: rich, measure: maximum(c), claimed: 0.94043 }
  - id: published-plateaus
    kind: reference
    basis: published
    source: Yang, Gong, Li, Zhao and Wang, On hydrodynamic phase field models for binary fluid mixtures, Figure 13
    cells: 256
    dt: 0.02
    end: 3
    initial: { c: 0.51 + 0.3 * cos(10*pi*x), pressure: 0, v: 0 }
    variants: { eight: { initial: { c: 0.51 + 0.3 * cos(8*pi*x), pressure: 0, v: 0 } } }
    measure: energy
    tolerance: 2%
    values:
      - id: upper
        claimed: -163.07
        unreproduced: &halved >-
          At epsilon = 0.02 no state of mean 0.5 lies below -170.3, and at 0.01 the plateaus are below -380. Run
          here are 10 and 8 interfaces at the mean 0.51, a calibrated choice: twice their energies are within 0.1% of
          the published levels, so the plotted energies may be twice (2.62).
      - { id: lower, variant: eight, claimed: -197.48, unreproduced: *halved }
