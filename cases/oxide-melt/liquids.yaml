# yaml-language-server: $schema=../case.schema.json
title: A liquid from a database, and from a table
description: >-
  Wollastonite grows from a regular solution, whose diffusion matrix varies with the composition. The table holds its
  molar Gibbs energy at steps of 0.0025. Use this case as the pattern for your own database.
scheme: oxide-melt/explicit
database: { files: model-melt.tdb, elements: [S, C, A] }
parameters:
  melt: [0.455, 0.06]
  liquid: gibbs(LIQUID, 1623.15, [c1, c2]) / 23.6e-6
  composition2: composition(WOLLASTONITE)
  gibbs2: gibbs(WOLLASTONITE, 1623.15) / 23.6e-6
  mobility1: [[1.053e-20, -4.05e-21], [-6.53e-21, 3.54e-21]]
  mobility2: [[5e-22, 0], [0, 1.8e-22]]
  tension: 0.3
  width: 1e-7
  kinetics: 4e-4
domain: { x: [0, 4e-6], boundary: no-flux }
define:
  # The seed has its boundary layer already.
  blend: phi2 * composition2 + phi1 * (melt + [-0.013, 0.023] * exp(-max(x - 1.5e-7, 0) / 4e-7))
run:
  cells: 320
  dt: 5e-7
  end: 0.014
  initial: &seed
    eta1: (1 + tanh(2 * (x - 1.5e-7) / width)) / 2
    eta2: 1 - eta1
    c1: entry(blend, 1)
    c2: entry(blend, 2)
checks:
  - id: table
    kind: reference
    basis: derived
    claim: The table gives the database's crystal and tie-line.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, section 3
    cells: 320
    dt: 5e-7
    end: 0.014
    initial: *seed
    measure: solid
    variants: { table: { options: { table: model-melt.csv, molar_volume: 23.6e-6 } } }
    values:
      - { id: grown }
      - { id: tabled, variant: table }
      - { id: crystal, formula: tabled / grown, claimed: 1, tolerance: 0.5% }
      - { id: Al2O3, measure: tie2 }
      - { id: tabled_Al2O3, measure: tie2, variant: table }
      - { id: tie-line, formula: (tabled_Al2O3 - 0.06) / (Al2O3 - 0.06), claimed: 1, tolerance: 0.5% }
      # What is left of the driving force at the front, by the database.
      - id: equilibrium
        measure: driving_force(LIQUID, WOLLASTONITE, 1623.15, [tie1, tie2]) / driving_force(LIQUID, WOLLASTONITE, 1623.15, melt)
        claimed: 0
        tolerance: 0.1
