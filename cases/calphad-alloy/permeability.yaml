# yaml-language-server: $schema=../case.schema.json
title: Ag-40Cu-3Sn on a line, as the permeability grows
description: >-
  Tables I and IV of Morino, Ode and Hirosawa, with the NIST solder database, from 1 K below the liquidus. The table's
  mobility of 5e-11 is read in m^4/(J s). The permeabilities stop at 2e-5 for Cu and 8e-7 for Sn, since the paper's
  3e-5 and 2e-6 are past the stability limit with this database.
scheme: calphad-alloy/iterative
database: { files: ag-cu-sn.tdb, elements: [AG, CU, SN] }
parameters:
  solutes: 2
  gibbs_1: gibbs(FCC, T, [c1_1, c2_1])
  gibbs_L: gibbs(LIQUID, T, [c1_L, c2_L])
  diffusivity_1: 1e-13
  diffusivity_L: 1e-9
  molar_volume: 1e-5
  surface_energy: 1
  width: 8e-7
  kinetic: 1 / 5e-11
  antitrapping: 0
  temperature: liquidus(LIQUID, FCC, [0.4, 0.03]) - 1
  cooling: 10
domain: { x: [0, 51.2e-6], boundary: no-flux }
run: &run
  cells: 256
  dt: 1.3e-5
  end: 1.3
  initial:
    phi1: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (x - 1e-6) / width)))
    c1_1: 0.116
    c2_1: 0.007
    c1_L: 0.4
    c2_L: 0.03
checks:
  - &approach
    <<: *run
    id: paper
    kind: reference
    basis: stated
    tier: full
    cost: 12
    claim: >-
      Each tenfold permeability at least halves the distance in phase fraction from the iterative scheme, and at the
      largest it is within 1%. The noniterative scheme is within 0.1%.
    source: Morino, Ode and Hirosawa, section IV B and Fig. 4
    measure: solid
    variants:
      noniterative: { scheme: calphad-alloy/noniterative }
      low: { scheme: calphad-alloy/finite-dissipation, parameters: { permeability: [2e-7, 8e-9] } }
      middle: { scheme: calphad-alloy/finite-dissipation, parameters: { permeability: [2e-6, 8e-8] } }
      high: { scheme: calphad-alloy/finite-dissipation, parameters: { permeability: [2e-5, 8e-7] } }
    values:
      - id: limit
      - { id: direct, variant: noniterative }
      - { id: f1, variant: low }
      - { id: f2, variant: middle }
      - { id: f3, variant: high }
      - { id: first-decade, formula: abs((f2 - limit) / (f1 - limit)), range: [0, 0.5] }
      - { id: second-decade, formula: abs((f3 - limit) / (f2 - limit)), range: [0, 0.5] }
      - { id: largest, formula: f3 / limit, claimed: 1, tolerance: 1% }
      - { id: noniterative, formula: direct / limit, claimed: 1, tolerance: 0.1% }
  - <<: *approach
    id: short
    basis: derived
    tier: quick
    domain: { x: [0, 9.6e-6], boundary: no-flux }
    parameters: { cooling: 100 }
    cells: 48
    end: 0.026
  - <<: *run
    id: largest-permeability
    kind: reference
    basis: published
    claim: The largest permeabilities that the table's step allows are 3e-5 for Cu and 2e-6 for Sn, to that one digit.
    source: Morino, Ode and Hirosawa, section IV B
    scheme: calphad-alloy/finite-dissipation
    parameters: { permeability: [1e-2, 1e-12] }
    dt: 1e-9
    end: 1e-9
    measure: step_limit / 1.3e-5 * (P1 + P2)
    chance: true
    unreproduced: The limit is 2 / (dt f''), with f'' that of the solid in the paper's database, which is not public.
    variants: { tin: { parameters: { permeability: [1e-12, 1e-2] } } }
    values:
      - { id: cu, claimed: 3e-5, tolerance: 5e-6 }
      - { id: sn, variant: tin, claimed: 2e-6, tolerance: 5e-7 }
