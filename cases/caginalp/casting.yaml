# yaml-language-server: $schema=../case.schema.json
title: Continuous casting (Morosanu and Mosneagu, section 4)
description: >-
  The experiment of Figures 3 to 6 and 9, with 40 nodes and 99 steps. The figures carry no numbers, so the checks are
  of the statements in the text. Proposition 3.1 is about the printed matrices, so its checks use those, with the
  square of (2.4) restored: without it this run is not finite. The paper gives no threshold of instability. The bound 2
  on the growth of the linear step is ours, so a run that stays below it refutes nothing. The `run` takes the repaired
  scheme, in which the phase field hardly moves; as printed it would shrink to 0.38 of its size.
model: caginalp
scheme: caginalp/imbdf1
parameters:
  capacity: 7.85 * 12.5
  latent: 65.28
  conductivity: 0.078
  xi: 0.5
  tau: 1000 * xi^2
  a: sqrt(xi)
  transfer: 32.012
  ambient: "x < 0.5 ? -15 : 7.5"
domain: { x: [0, 1], boundary: robin }
run:
  cells: 39
  dt: 2 / 99
  end: 2
  initial: &ingot
    # The paper's data, taken as evenly spaced.
    phi: >-
      spline(x, [-1.4, -1.4, -1.44, -1.42, -1.42, -1.44, -1.43, -1.43, -1.42, -1.42, -1.4, -1.4, -1.25, -1.2, -1.17,
      -1.15, -1.1, -1.08, -1, -0.95, -0.9, -0.85, -0.88, -0.6, 0, 0.5, -0.92, -0.25, 0.8, -0.7, 0.58, 0.75, 0.58,
      -0.63, -0.59, 0.69, -0.72, 0.7, -0.59, -0.5, 0.7, -0.79, -0.87, -0.88, 0, 0.72, -0.8, 0.81, 0, -0.89, 0, 0.7,
      0.55, 0.68, -0.49, 0.79, 0, -0.1, -0.8, -0.78, -0.83, 0.69, -0.8, 0.68, 0.5, 0.7, 0.59, 1, 1.08, 1.1, 1.15,
      1.17, 1.2, 1.25, 1.3, 1.3, 1.25, 1.24, 1.3, 1.31, 1.3, 1.32, 1.3, 1.3])
    u: (phi^3 - phi) / (4 * a)
checks:
  - id: schemes-agree
    kind: reference
    basis: calibrated
    claim: The three repaired schemes give essentially the same result, taken as within 0.01 at every node.
    source: >-
      Morosanu and Mosneagu, On the numerical approximation of the phase-field system with non-homogeneous
      Cauchy-Neumann boundary conditions, section 5
    <<: &grid { cells: 39, dt: 2 / 99, end: 2, initial: *ingot }
    measure: enthalpy
    variants: { imbdf2: { scheme: caginalp/imbdf2 }, sbdf2: { scheme: caginalp/sbdf2 } }
    values:
      - { id: imbdf2-u, distance: { field: u, from: imbdf2 }, range: [null, 0.01] }
      - { id: imbdf2-phi, distance: { field: phi, from: imbdf2 }, range: [null, 0.01] }
      - { id: sbdf2-u, distance: { field: u, from: sbdf2 }, range: [null, 0.01] }
      - { id: sbdf2-phi, distance: { field: phi, from: sbdf2 }, range: [null, 0.01] }
  - id: enthalpy
    kind: conserved
    basis: derived
    claim: The enthalpy of the ingot changes by exactly the heat that flows in through the walls.
    quantity: enthalpy - inflow
    cells: 39
    dt: 2 / 99
    steps: 99
    initial: *ingot
  - &solid
    id: solid-stays
    kind: reference
    basis: derived
    claim: With tau = 250 the phase field hardly moves by t = 2, so its largest size stays within 5%.
    source: The phase equation (1.1), whose right side is of order 1 in the solid
    <<: *grid
    measure: maximum(abs(phi)) / start(maximum(abs(phi)))
    claimed: 1
    tolerance: 5%
  - id: solid-stays-as-printed
    <<: *solid
    scheme: caginalp/imbdf1-as-printed
    options: { cubic: repaired }
    expect: refuted
    because: >-
      As transcribed, (1.7) lacks 1/tau, so the cubic term acts 250 times too fast and alone takes 1.44 to
      1.44 / sqrt(1 + 2 * 1.44^2 / a) = 0.55.
  - &stable
    id: called-stable
    kind: reference
    basis: calibrated
    scheme: caginalp/imbdf1-as-printed
    options: { cubic: repaired, stability: true }
    claim: The run of Figures 3 and 4 is stable.
    source: >-
      Morosanu and Mosneagu, On the numerical approximation of the phase-field system with non-homogeneous
      Cauchy-Neumann boundary conditions, Proposition 3.1 and section 4
    <<: *grid
    measure: growth
    values: [{ id: growth, largest: [0, 2], range: [null, 2] }]
  - <<: *stable
    id: condition-holds
    basis: stated
    claim: The run of Figures 3 and 4 meets the condition of Proposition 3.1.
    expect: refuted
    because: >-
      No run can. v_min is at most rho c + 2 k dt / dx^2 and v_max at least 2 k dt / dx^2 - l/2, so v_min - v_max never
      exceeds rho c + l/2, as both i) and ii) require. "Otherwise, it is unstable" would then condemn every run.
    values: [{ id: margin, measure: margin / required_margin, range: [1, null] }]
  - &unstable
    <<: *stable
    id: called-unstable
    basis: stated
    parameters: { conductivity: 0.785 }
    claim: With k = 0.785 the run is unstable (Figure 5), so its linear step grows more than that of the stable run.
    unreproduced: >-
      The growth is 1.04 with k = 0.785, and 1.22 with tau = 25 too, against 1.19 for the run that is called stable. We
      have not seen the figures, and our margins are not the paper's either, so its program may differ from its text.
    variants: { stable: { parameters: { conductivity: 0.078, tau: 1000 * xi^2 } } }
    values:
      - &own { id: own, largest: [0, 2] }
      - &base { id: base, largest: [0, 2], variant: stable }
      - { id: growth, formula: own / base, range: [1, null] }
  - <<: *unstable
    id: called-more-unstable
    parameters: { conductivity: 0.785, tau: 100 * xi^2 }
    claim: With k = 0.785 and tau = 25 the run is strongly unstable (Figure 6), read as twice the growth of the stable run.
    values: [*own, *base, { id: growth, formula: own / base, range: [2, null] }]
  - <<: *stable
    id: published-margins
    basis: published
    parameters: { conductivity: 0.785 }
    claim: v_min - v_max is -15.2372 for k = 0.785, and negative also for tau = 25.
    measure: margin
    unreproduced: >-
      The formulas under (3.3) were evaluated as they stand, with dt = 2/99 and dx = 1/39. A separate implementation
      found the same values, and no match among some ten thousand other readings of the symbols.
    variants: { fast: { parameters: { tau: 100 * xi^2 } } }
    values:
      - { id: tau=250, claimed: -15.2372, tolerance: 0.0001 }
      - { id: tau=25, variant: fast, range: [null, 0], basis: stated }
  - id: condition-is-empty
    kind: conserved
    basis: arithmetic
    scheme: caginalp/imbdf1-as-printed
    options: { cubic: repaired, stability: true }
    claim: No choice of the parameters or the step meets the condition of Proposition 3.1.
    source: The bound derived in docs/families/caginalp.md
    quantity: margin / required_margin
    bounds: [null, 1]
    cells: 10
    dt: { min: 1e-5, max: 1 }
    steps: 1
    initial: { u: 0, phi: cos(pi*x) }
    vary:
      capacity: { min: 1, max: 1000 }
      latent: { min: 0.1, max: 100 }
      conductivity: { min: 0.01, max: 10 }
      tau: { min: 1, max: 1000 }

  - &figure9
    <<: *stable
    id: two-step-stable
    scheme: caginalp/imbdf2-as-printed
    claim: The run of Figure 9, by 2-IMBDF, is stable.
    source: >-
      Morosanu and Mosneagu, On the numerical approximation of the phase-field system with non-homogeneous
      Cauchy-Neumann boundary conditions, Remark 3.1 and section 4
  - <<: *figure9
    id: two-step-condition-holds
    basis: stated
    claim: The run of Figure 9 meets the condition of Remark 3.1, without which the remark calls it unstable.
    expect: refuted
    because: >-
      Here v_min - v_max is a little above 3 rho c - 3 l / 2 = 197, where ii) asks for more than tau = 250. The proof of
      Proposition 3.1 does not show that its condition is needed.
    values: [{ id: margin, measure: margin / required_margin, range: [1, null] }]
