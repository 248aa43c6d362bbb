# yaml-language-server: $schema=../case.schema.json
title: Caginalp fractional steps, as printed and repaired
description: >-
  Six runs of one experiment on one piece of code. As printed, each algorithm settles down as the step shrinks, so its
  own runs seem to converge. Against a manufactured solution the error stays, on every grid: it solves another
  equation. With the repairs the same code reaches orders 1, 2 and 2. The case caginalp/defects takes the defects one at
  a time. The paper claims convergence, and names its formulas for their orders; that a whole step has those is our claim.
model: caginalp
scheme: caginalp/imbdf1
parameters:
  capacity: 1.2
  latent: 1
  conductivity: 0.5
  tau: 2
  xi: 0.3
  a: 0.5
  transfer: 2
  ambient: 0.6 - 1.2 * x
domain: { x: [0, 1], boundary: robin }
checks:
  - <<: &experiment
      kind: order
      source: >-
        Morosanu and Mosneagu, On the numerical approximation of the phase-field system with non-homogeneous
        Cauchy-Neumann boundary conditions, Theorem 1.1 for convergence, which it states without a rate; section 2 for
        the orders of the time formulas (2.8) and (2.9)
      refine: time
      norms: [L2]
      exact:
        u: 0.2 + 0.4 * sin(2*x + 3*t + 0.5)
        phi: 0.5 + 0.6 * cos(pi*x) * cos(2*t) + 0.3 * sin(3*t)
      cells: 16
      dt: [0.002, 0.001, 0.0005, 0.00025]
      end: 0.5
    id: imbdf1-as-printed
    basis: stated
    scheme: caginalp/imbdf1-as-printed
    claim: As printed, 1-IMBDF converges to the Caginalp system (1.1).
    claimed: 1
    expect: refuted
    because: >-
      Each step first applies the cubic term alone, and three things go wrong there, none of which shrinks with the
      step. As transcribed, (2.4) lacks a square, so it integrates phi^2 instead of phi^3; and (1.7) lacks 1/tau, so
      that term is tau times too strong. Then phi is overwritten, so the heat equation never receives the latent heat
      of that change. In the limit the phase equation has -tau phi^2 / (2a) where (1.1) has -phi^3 / (2a), and the heat
      equation has a false source -l phi^2 / (4a).
  - <<: *experiment
    id: imbdf1
    basis: derived
    scheme: caginalp/imbdf1
    claim: >-
      Repaired (the square and 1/tau restored, the latent heat of the cubic step kept, mirror nodes at the walls), the
      same code converges to (1.1) at order 1 in time.
    claimed: 1
  - <<: *experiment
    id: imbdf2-as-printed
    basis: stated
    scheme: caginalp/imbdf2-as-printed
    claim: As printed, 2-IMBDF converges to the Caginalp system (1.1).
    claimed: 2
    expect: refuted
    because: >-
      It has the three defects of 1-IMBDF (as transcribed, no square in (2.4) and no 1/tau in (1.7); the latent heat of
      the cubic step lost), and a fourth. Both old levels are carried over one cubic step, so 4 z - z_old holds three
      steps' worth of the cubic term where BDF2 wants two: that term is weighted by a further 3/2.
  - <<: *experiment
    id: imbdf2
    basis: derived
    scheme: caginalp/imbdf2
    claim: >-
      Repaired (as 1-IMBDF, with the older level carried over two cubic steps and a 1-IMBDF step to start), the same
      code converges to (1.1) at order 2 in time.
    claimed: 2
  - <<: *experiment
    id: sbdf2-as-printed
    basis: stated
    scheme: caginalp/sbdf2-as-printed
    claim: As printed, 2-SBDF converges to the Caginalp system (1.1).
    claimed: 2
    expect: refuted
    because: >-
      It shares the cubic step and the history of 2-IMBDF, so it tends to the same wrong equation: as transcribed,
      phi^2 for phi^3 and no 1/tau; that term weighted by 3/2; and its latent heat lost.
  - <<: *experiment
    id: sbdf2
    basis: derived
    scheme: caginalp/sbdf2
    claim: >-
      Repaired (as 2-IMBDF), the same code converges to (1.1) at order 2 in time.
    claimed: 2
