# yaml-language-server: $schema=../case.schema.json
title: Ni-20Al-5Cr at rest, the lever rule, Gibbs-Thomson and the anisotropic shape
description: >-
  Section III A of Morino, Ode and Hirosawa, 5 K below the liquidus. The paper's assessment (Huang and Chang) is not
  public; this is that of Dupin, Ansara and Sundman. The solid diffuses as fast as the liquid here, which changes no
  equilibrium and lets one be reached. The claimed values come from the database by a common tangent, with no phase field.
scheme: calphad-alloy/noniterative
database: { files: ni-al-cr.tdb, elements: [NI, AL, CR] }
define:
  alloy: [0.2, 0.05]
  flat: equilibrium_composition(LIQUID, FCC, temperature, alloy)
  per_kelvin: 2 * (equilibrium_composition(LIQUID, FCC, temperature + 0.5, alloy) - flat)
  melt: equilibrium_composition(FCC, LIQUID, temperature, alloy)
  entropy: driving_force(LIQUID, FCC, temperature, melt) - driving_force(LIQUID, FCC, temperature + 1, melt)
  Gamma: surface_energy * molar_volume / entropy
  driving: (gibbs_L - gibbs_1) / molar_volume - dot(mu_L, X_L - X_1)
  # A seed that fills 5/32 of a box of this size, in a liquid that makes up the alloy.
  size: 3.2e-6
  seed: sqrt(0.625 / pi * size^2 - (1/4 - 2/pi^2) * width^2)
  rest: (alloy - 5/32 * flat) / (27/32)
parameters:
  solutes: 2
  gibbs_1: gibbs(FCC, T, [c1_1, c2_1])
  gibbs_L: gibbs(LIQUID, T, [c1_L, c2_L])
  diffusivity_1: 1e-9
  diffusivity_L: 1e-9
  antitrapping: 0
  anisotropy: 0.05
  molar_volume: 1e-5
  surface_energy: 1
  width: 4e-7
  temperature: liquidus(LIQUID, FCC, alloy) - 5
domain: { x: [0, size], y: [0, size], boundary: no-flux }
checks:
  - &lever
    id: noniterative-lever-rule
    kind: reference
    basis: stated
    claim: A plane interface comes to rest at the fraction and the compositions of the phase diagram.
    source: Morino, Ode and Hirosawa, section IV A
    domain: { x: [0, 2 * size], boundary: no-flux }
    parameters: &wide { width: 1.6e-6 }
    cells: 32
    dt: 1.2e-5
    end: 0.12
    initial: &start
      phi1: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (x - 0.3125 * size) / width)))
      c1_1: entry(flat, 1)
      c2_1: entry(flat, 2)
      c1_L: entry(rest, 1)
      c2_L: entry(rest, 2)
    measure: integral(phi1) / integral(1)
    values:
      - { id: fraction, claimed: "equilibrium_fraction(LIQUID, FCC, temperature, alloy)", tolerance: 1e-3 }
      - { id: al, measure: integral(phi1 * c1_1) / integral(phi1), claimed: "entry(flat, 1)", tolerance: 3e-5 }
      - { id: cr, measure: integral(phi1 * c2_1) / integral(phi1), claimed: "entry(flat, 2)", tolerance: 1e-5 }
  - { <<: *lever, id: iterative-lever-rule, scheme: calphad-alloy/iterative }
  - <<: *lever
    id: finite-dissipation-lever-rule
    scheme: calphad-alloy/finite-dissipation
    parameters: { <<: *wide, permeability: 2e-6 }
  - &curved
    id: noniterative-gibbs-thomson
    kind: reference
    basis: calibrated
    claim: >-
      On eight cells to an interface, a round grain at rest has a driving force of sigma over its radius, to 2%, and
      the compositions that a flat one has at a temperature higher by Gamma over its radius, to 5%.
    source: Morino, Ode and Hirosawa, (35) and Fig. 2
    parameters: { width: 8e-7, anisotropy: 0 }
    cells: 32
    dt: 1.6e-6
    end: 0.01
    initial: &round
      <<: *start
      phi1: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (hypot(x, y) - seed) / width)))
    measure: Gamma / sqrt(4 / pi * integral(phi1))
    values:
      - id: theory
      - { id: by_al, measure: "(integral(phi1 * c1_1) / integral(phi1) - entry(flat, 1)) / entry(per_kelvin, 1)" }
      - { id: by_cr, measure: "(integral(phi1 * c2_1) / integral(phi1) - entry(flat, 2)) / entry(per_kelvin, 2)" }
      - { id: al, formula: by_al / theory, claimed: 1, tolerance: 5% }
      - { id: cr, formula: by_cr / theory, claimed: 1, tolerance: 5% }
      - id: pressure
        measure: integral(phi1 * phiL * driving) / integral(phi1 * phiL) * sqrt(4 / pi * integral(phi1)) / surface_energy
        claimed: 1
        tolerance: 2%
  - { <<: *curved, id: iterative-gibbs-thomson, tier: full, cost: 3, scheme: calphad-alloy/iterative, options: { cross_terms: true } }
  - &shape
    id: noniterative-shape
    kind: reference
    basis: calibrated
    claim: >-
      With an anisotropy of 0.05 a grain at rest reaches (1 + xi) / (1 - xi) times as far along an axis as along a
      diagonal, to a tenth of the difference from a circle.
    source: Morino, Ode and Hirosawa, Fig. 3
    cells: 32
    dt: 1.25e-6
    end: 0.01
    initial: *round
    measure: integral(phi1 * (y < 1e-7)) / (sqrt(2) * integral(phi1 * (abs(x - y) < 1e-12)))
    claimed: (1 + anisotropy) / (1 - anisotropy)
    tolerance: 0.01
  - { <<: *shape, id: iterative-shape, scheme: calphad-alloy/iterative, tier: full, cost: 5 }
  - <<: *shape
    id: shape-3d
    tier: full
    cost: 27
    claim: >-
      In three dimensions a grain at rest reaches (1 + xi) / (1 - 5 xi / 3) times as far along an axis as along a body
      diagonal, to a tenth of the difference from a sphere, on six cells to an interface.
    source: The Wulff shape of Morino, Ode and Hirosawa, (34)
    domain: { x: [0, size], y: [0, size], z: [0, size], boundary: no-flux }
    parameters: { width: 6e-7 }
    dt: 1.25e-6
    initial:
      <<: *start
      phi1: 0.5 - 0.5 * sin(pi * max(-0.5, min(0.5, (norm([x, y, z]) - (0.9375 / pi)^(1/3) * size) / width)))
    measure: integral(phi1 * (y + z < 1.5e-7)) / (sqrt(3) * integral(phi1 * (abs(x - y) + abs(y - z) < 1e-12)))
    claimed: (1 + anisotropy) / (1 - 5 / 3 * anisotropy)
    tolerance: 0.0145
  - <<: *lever
    id: published
    basis: published
    claim: The liquidus, the flat equilibrium and the Gibbs-Thomson coefficient are those of the paper, to its last digit.
    source: Morino, Ode and Hirosawa, Table III and sections III A and IV A
    unreproduced: >-
      These depend on the assessment, and the paper's is not public. Its Gamma would also need an entropy of melting of
      55 J/(mol K), five times that of nickel.
    values:
      - { id: liquidus, measure: temperature + 5, claimed: 1649.62, tolerance: 0.005 }
      - { id: fraction, claimed: 0.217, tolerance: 5e-4 }
      - { id: al, measure: integral(phi1 * c1_1) / integral(phi1), claimed: 0.182, tolerance: 5e-4 }
      - { id: cr, measure: integral(phi1 * c2_1) / integral(phi1), claimed: 0.0455, tolerance: 5e-5 }
      - { id: gamma, measure: Gamma, claimed: 1.83e-7, tolerance: 5e-10 }
run:
  cells: 48
  dt: 5e-7
  end: 0.01
  initial: *round
