# yaml-language-server: $schema=../case.schema.json
title: CALPHAD alloy, a plane front
description: >-
  Two parabolas of equal curvature, scaled so that the gap between the phases, the diffusivity of the liquid and the
  width are 1; the solid does not diffuse. A liquid supersaturated by 1 + v / m then has a steady front of speed v,
  which leaves behind a solid of the same composition. The departure of that solid from equilibrium, over the speed,
  is the kinetic coefficient that the front really has.
scheme: calphad-alloy/noniterative
define:
  gap: 0.5
  v: 0.05
  edge: 3
  profile: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, x - edge)))
  offset: kinetic * v
  behind: (x > 5) * (x < 6)
parameters:
  gibbs_1: ((c1_1 - 0.25) / gap)^2 / 2
  gibbs_L: ((c1_L - 0.75) / gap)^2 / 2
  diffusivity_1: 0
  diffusivity_L: 1
  surface_energy: 0.1
  width: 1
  kinetic: 0.25
domain: { x: [0, 24], boundary: no-flux }
checks:
  - &kinetics
    id: mobility
    kind: reference
    basis: calibrated
    claim: >-
      With the antitrapping current the front has the kinetic coefficient 1 / m of (31), to a fifth of the
      thin-interface term delta zeta / 8, on 32 cells to an interface.
    source: Morino, Ode and Hirosawa, (30) and (31)
    tier: full
    cost: 4
    cells: 768
    dt: 0.4 * h^2
    end: 75
    initial: &steady
      phi1: profile
      c1_1: 0.25 - gap * (offset + 1 - exp(-v * max(0, min(1, x - edge))))
      c1_L: 0.75 - gap * (offset + 1 - exp(-v * max(0, x - edge)))
    measure: integral(phi1)
    values:
      - { id: speed, slope: [40, 60] }
      - { id: departure, measure: (0.25 - integral(behind * c1) / integral(behind)) / gap }
      - { id: coefficient, formula: departure / speed, claimed: 0.25, tolerance: 0.025 }
  - <<: *kinetics
    id: mobility-without-current
    basis: derived
    claim: Without the current too, the front has the kinetic coefficient 1 / m of (31).
    parameters: { antitrapping: 0 }
    expect: refuted
    because: The paper derives (31) with the current (30). Without it the solid traps solute in proportion to the speed.
  - &energy
    id: surface-energy
    kind: reference
    basis: derived
    claim: An interface at rest has the energy sigma.
    source: Morino, Ode and Hirosawa, (1)
    domain: { x: [0, 6], boundary: no-flux }
    cells: 96
    dt: 0.3 * h^2
    end: 5
    initial: { phi1: profile, c1_1: 0.25, c1_L: 0.75 }
    measure: energy
    claimed: 0.1
    tolerance: 1%
  - <<: *energy
    id: surface-energy-as-printed
    basis: stated
    options: { printed_coefficient: true }
    expect: refuted
    because: >-
      The double obstacle has the energy (pi / 8) a sqrt(2 W). With W = 4 sigma / delta and a = sqrt(2 delta sigma), as
      transcribed, that is pi sigma / 2. Only with a factor 2 / pi in a does (33) follow from (31).
