# yaml-language-server: $schema=../case.schema.json
title: Does the condition of Remark 3.1 suffice? (Morosanu and Mosneagu)
description: >-
  Unlike that of Proposition 3.1, the condition for the two-step schemes can be met. These parameters meet it for both,
  with a small heat capacity and 2 k dt / dx^2 = 3 l / 2. The linear equations (1.4) then grow a disturbance about
  threefold by t = 4. A run that grows it a thousandfold is taken as unstable.
model: caginalp
scheme: caginalp/sbdf2-as-printed
parameters: { capacity: 0.01, latent: 2, conductivity: 0.075, tau: 1, xi: 0.01, a: 2 }
options: { cubic: repaired, stability: true }
domain: { x: [0, 1], boundary: robin }
checks:
  - &met
    id: sbdf2-meets-the-condition
    kind: reference
    basis: arithmetic
    claim: These parameters meet the condition of Remark 3.1.
    source: >-
      Morosanu and Mosneagu, On the numerical approximation of the phase-field system with non-homogeneous
      Cauchy-Neumann boundary conditions, Remark 3.1
    cells: 10
    dt: 0.2
    end: 4
    # The growth is that of the linear step, whatever the state.
    initial: { u: 0, phi: 0 }
    measure: margin / required_margin
    range: [1, null]
  - &implicit
    <<: *met
    id: imbdf2-meets-the-condition
    scheme: caginalp/imbdf2-as-printed
    options: { cubic: repaired, stability: true }
  - { <<: *implicit, id: imbdf2-stable, basis: stated, claim: So 2-IMBDF is stable., measure: growth, range: [null, 1000] }
  - <<: *met
    id: sbdf2-stable
    basis: stated
    claim: So 2-SBDF is stable.
    measure: growth
    range: [null, 1000]
    expect: refuted
    because: >-
      The sums in v_max add entries with their signs, where a norm needs their sizes: here 2 c1 and 3 c3
      cancel. A uniform disturbance relaxes at about the rate l / (rho c tau) = 200, and 2-SBDF extrapolates that term,
      which is unstable once the rate times the step is above 4/3. Here that is 40.
