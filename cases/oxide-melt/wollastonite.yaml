# yaml-language-server: $schema=../case.schema.json
title: Wollastonite growing from CaO-Al2O3-SiO2 at 1350 C (Heulens et al., sections 5.3 and 5.4)
description: >-
  c1 is CaO and c2 is Al2O3. The paper's database is not public, so the liquid is the paraboloid of (28). A plane front
  then has an exact similarity solution with full cross-diffusion, for any rate constant alpha. The driving force is
  CALIBRATED: it is the one for which that solution has the paper's alpha of 3.5e-6. So these checks show that the
  scheme meets the exact solution, and are no independent confirmation of the paper's number.
scheme: oxide-melt/explicit
parameters:
  melt: [0.455, 0.06]
  composition2: [0.499, 0.002]
  curvature: [[1.375e10, 1.420e10], [1.420e10, 4.307e10]] # (28)
  mobility1: [ "solve(curvature, entry(D, 1))", "solve(curvature, entry(D, 2))" ] # (29)
  gibbs2: -dot(curvature * offset, gap + kept / 2 * offset) # -4.595e7
  tension: 0.3
  width: 1e-7
  # The paper's are 0.01 and about twenty times this, which need a far smaller step: see paper-size.
  kinetics: 1e-3
  mobility2: [[5e-22, 0], [0, 1.8e-22]]
domain: { x: [0, 8.75e-6], boundary: no-flux }
define:
  D: [[8.734e-11, -2.464e-11], [-3.948e-11, 5.977e-11]] # (27)
  alpha: 3.5e-6
  gap: melt - composition2
  kept: 0.9 # 1 - 1 / steepness
  # The eigenvalues of D, and the projections on its eigenvectors.
  half_gap: sqrt((8.734 - 5.977)^2 / 4 + 2.464 * 3.948)
  fast: ((8.734 + 5.977) / 2 + half_gap) * 1e-11
  slow: ((8.734 + 5.977) / 2 - half_gap) * 1e-11
  unit: [[1, 0], [0, 1]]
  P: (D - slow * unit) / (fast - slow)
  z1: alpha / (2 * sqrt(fast))
  z2: alpha / (2 * sqrt(slow))
  F: sqrt(pi) * (z1 * exp(z1^2) * erfc(z1) * P + z2 * exp(z2^2) * erfc(z2) * (unit - P))
  # The liquid at the front less the melt, and the liquid ahead of it.
  offset: solve(unit - kept * F, F * gap)
  depth: (x - 1.5e-7) / (2 * sqrt(t + 1e-30))
  profile: melt + (erfc(depth / sqrt(fast)) / erfc(z1) * P + erfc(depth / sqrt(slow)) / erfc(z2) * (unit - P)) * offset
  ahead: x > 1.5e-7 + alpha * sqrt(t) + 2 * width
run:
  cells: 700
  dt: 5e-7
  end: 0.028
  snapshots: 4
  initial: &seed
    eta1: (1 + tanh(2 * (x - 1.5e-7) / width)) / 2
    eta2: 1 - eta1
    c1: entry(melt - phi2 * gap, 1)
    c2: entry(melt - phi2 * gap, 2)
checks:
  - &similarity
    id: similarity
    kind: reference
    basis: calibrated
    claim: The front, its tie-line and the profiles of both oxides are those of the exact solution.
    cells: 700
    dt: 5e-7
    end: 0.028
    initial: *seed
    measure: front
    values:
      - { id: earlier, at: 0.021 }
      - { id: later }
      - { id: alpha_calibrated, formula: (later - earlier) / (sqrt(0.028) - sqrt(0.021)), claimed: alpha, tolerance: 2% }
      - { id: one-crystal, measure: (front - solid) / width, claimed: 0, tolerance: 0.1 }
      - { id: tie-CaO, measure: "tie1 - entry(melt, 1)", claimed: "entry(offset, 1)", tolerance: 3% }
      - { id: tie-Al2O3, measure: "tie2 - entry(melt, 2)", claimed: "entry(offset, 2)", tolerance: 3% }
      - { id: profile-CaO, measure: "maximum(ahead * abs((c1 - entry(profile, 1)) / entry(offset, 1)))", range: [0, 0.03] }
      - { id: profile-Al2O3, measure: "maximum(ahead * abs((c2 - entry(profile, 2)) / entry(offset, 2)))", range: [0, 0.03] }
  - <<: *similarity
    id: paper-size
    claim: So they are with the paper's grid, step and kinetic coefficient, and a solid as mobile as the liquid.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, section 4.2 and Fig. 7
    tier: full
    cost: 60
    parameters: { kinetics: 0.01, mobility2: [[1.053e-20, 0], [0, 3.54e-21]] }
    domain: { x: [0, 12.5e-6], boundary: no-flux }
    cells: 1000
    dt: 3.5e-9
  - <<: *similarity
    id: cross-diffusion
    claim: The tie-line does not pass through the melt, and the profile of CaO has a minimum ahead of the front.
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, Figs. 6 and 7
    values:
      # The slope of the liquid's offset over that of the line from the solid to the melt.
      - id: tie-line
        measure: (tie1 - entry(melt, 1)) / (tie2 - entry(melt, 2)) * entry(gap, 2) / entry(gap, 1)
        range: [null, 0.9]
      - id: minimum
        basis: stated
        measure: tie1 - minimum(c1 + (eta2 > 0))
        range: [0, null]
        unreproduced: >-
          With a constant diffusion matrix the exact profile has no such minimum. The paper's matrix varies with the
          composition, through a database that is not public.
  - <<: *similarity
    id: constants
    basis: arithmetic
    claim: The mobility matrix D G^-1 is (29), to the rounding of (27) to (29).
    source: Heulens, Blanpain and Moelans, A phase field model for isothermal crystallization of oxide melts, (27) to (29)
    end: 5e-7
    values:
      - { id: M11, measure: "entry(entry(mobility1, 1), 1)", claimed: 0.1053e-19, tolerance: 1e-23 }
      - { id: M12, measure: "entry(entry(mobility1, 1), 2)", claimed: -0.0405e-19, tolerance: 1e-23 }
      - { id: M21, measure: "entry(entry(mobility1, 2), 1)", claimed: -0.0653e-19, tolerance: 1e-23 }
      - { id: M22, measure: "entry(entry(mobility1, 2), 2)", claimed: 0.0354e-19, tolerance: 1e-23 }
