# yaml-language-server: $schema=../case.schema.json
title: A dendrite of Ni-20Al-5Cr
description: >-
  Tables II and VI of Morino, Ode and Hirosawa, with the assessment of Dupin, Ansara and Sundman, so at the paper's
  undercooling and not at its temperature. The paper's step of 2e-6 s is at the stability limit, so this one is a tenth
  shorter. The run is three times as long as the paper's, since with this database the arms have only begun by then.
scheme: calphad-alloy/noniterative
database: { files: ni-al-cr.tdb, elements: [NI, AL, CR] }
parameters:
  solutes: 2
  gibbs_1: gibbs(FCC, T, [c1_1, c2_1])
  gibbs_L: gibbs(LIQUID, T, [c1_L, c2_L])
  diffusivity_1: 1e-13
  diffusivity_L: 1e-9
  molar_volume: 1e-5
  surface_energy: 1
  width: 4e-7
  anisotropy: 0.03
  temperature: liquidus(LIQUID, FCC, [0.2, 0.05]) - 5
  cooling: 50
domain: { x: [0, 25.6e-6], y: [0, 25.6e-6], boundary: no-flux }
run:
  cells: 256
  dt: 1.8e-6
  end: 0.24
  snapshots: 3
  initial: &seed
    phi1: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (hypot(x, y) - 0.5e-6) / width)))
    c1_1: 0.174
    c2_1: 0.0455
    c1_L: 0.2
    c2_L: 0.05
checks:
  - id: agreement
    kind: reference
    basis: calibrated
    claim: >-
      On a small grain the noniterative and the iterative scheme agree in phase fraction to 1e-5. The cross terms change
      only the work, and the noniterative scheme evaluates the thermodynamics least often.
    source: Morino, Ode and Hirosawa, (37), Appendix B and Table VIII
    domain: &corner { x: [0, 2.4e-6], y: [0, 2.4e-6], boundary: no-flux }
    cells: 24
    dt: 1.8e-6
    end: 0.0018
    initial: *seed
    measure: solid
    variants:
      iterative: { scheme: calphad-alloy/iterative }
      cross: { scheme: calphad-alloy/iterative, options: { cross_terms: true } }
    values:
      - id: direct
      - { id: iterated, variant: iterative }
      - { id: crossed, variant: cross }
      - { id: fraction, formula: direct - iterated, claimed: 0, tolerance: 1e-5 }
      - { id: cross-terms, formula: crossed - iterated, claimed: 0, tolerance: 1e-9 }
      - { id: least, measure: evaluations }
      - { id: most, measure: evaluations, variant: iterative }
      - { id: fewer, measure: evaluations, variant: cross }
      - { id: iterative-work, formula: most / least, range: [1, null], basis: stated }
      - { id: cross-terms-work, formula: fewer / least, range: [1, null], basis: stated }
  - &limit
    id: at-the-limit
    kind: reference
    basis: calibrated
    claim: A step just inside the stability limit gives the phase fraction of one half as long, to 1e-4.
    domain: *corner
    parameters: { surface_energy: 2 }
    cells: 24
    dt: 1.25e-6
    end: 0.002
    initial: { <<: *seed, phi1: "0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (hypot(x, y) - 1e-6) / width)))" }
    measure: solid
    variants: { short: { dt: 6.25e-7 } }
    values:
      - id: long
      - { id: half, variant: short }
      - { id: fraction, formula: long - half, claimed: 0, tolerance: 1e-4 }
  - <<: *limit
    id: past-the-limit
    basis: derived
    claim: A step that keeps diffusion stable and every field bounded gives the right phase fraction.
    options: { refuse_unstable: false }
    dt: 2e-6
    expect: refuted
    because: >-
      The phase field has a limit of its own, about h^2 / (4 M a^2), which is 1.3e-6 s here. Past it the shortest wave
      grows until the obstacle clips it, so nothing blows up. This is why the schemes refuse such a step.
  - id: paper
    kind: reference
    basis: stated
    tier: full
    cost: 160
    cells: 256
    dt: 1.8e-6
    end: 0.08
    every: 0.004
    initial: *seed
    claim: >-
      The noniterative and the iterative scheme agree in phase fraction to 1e-4 at each quarter of the run, and to
      the paper's 2.8e-7. They end with the same front and the same peak of Al.
    source: Morino, Ode and Hirosawa, section IV C and Fig. 5
    measure: solid
    variants:
      iterative: { scheme: calphad-alloy/iterative, options: { cross_terms: true } }
    values:
      - { id: n1, at: 0.02 }
      - { id: i1, at: 0.02, variant: iterative }
      - { id: n2, at: 0.04 }
      - { id: i2, at: 0.04, variant: iterative }
      - { id: n3, at: 0.06 }
      - { id: i3, at: 0.06, variant: iterative }
      - { id: n4, at: 0.08 }
      - { id: i4, at: 0.08, variant: iterative }
      - { id: fraction, formula: "max(abs(n1 - i1), abs(n2 - i2), abs(n3 - i3), abs(n4 - i4))", range: [0, 1e-4] }
      - id: published
        basis: published
        formula: max(abs(n1 - i1), abs(n2 - i2), abs(n3 - i3), abs(n4 - i4))
        range: [0, 2.8e-7]
      - { id: front, distance: { field: phi1, from: iterative }, range: [0, 0.01] }
      - { id: richest, measure: maximum(c1) }
      - { id: iterated, measure: maximum(c1), variant: iterative }
      - { id: al, formula: richest - iterated, claimed: 0, tolerance: 1e-5 }
