# yaml-language-server: $schema=../case.schema.json
title: The mobility matrix (Herrnring et al., section 2.3)
description: In an ideal solution whose elements are equally mobile, each solute diffuses on its own.
scheme: precipitation/kampmann-wagner
parameters:
  alloy: [0.2, 0.3]
  precipitate: [0.5, 0.5]
  matrix_gibbs: c1 * log(c1) + c2 * log(c2) + (1 - c1 - c2) * log(1 - c1 - c2)
  precipitate_gibbs: -1.41
  tracers: [2, 2, 2]
  temperature: 1
  gas_constant: 1
  molar_volume: 1
  tension: 0.01
  sites: 0
domain: { x: [1, 2], boundary: dirichlet }
checks:
  - &ideal
    id: ideal-ternary
    kind: reference
    basis: arithmetic
    claim: With equal tracer diffusivities, the diffusion matrix of an ideal ternary is that times the identity.
    source: Herrnring, Sundman and Klusemann, Diffusion-driven microstructure evolution in OpenCalphad, (2.60) to (2.63)
    cells: 4
    dt: 1e-6
    end: 1e-6
    initial: { f: 0 }
    measure: abs(D11 - 2) + abs(D12) + abs(D21) + abs(D22 - 2)
    claimed: 0
    tolerance: 1e-12
  - <<: *ideal
    id: ideal-ternary-as-transcribed
    basis: stated
    options: { mobility: printed }
    expect: refuted
    because: As transcribed, (2.46) and (2.62) have a minus before their last term. Multiplied out, (2.38) has a plus, as in (2.44) and (2.47).
  - <<: *ideal
    id: darken
    claim: A regular binary has Darken's coefficient. That uses (2.61) alone, so it cannot show the sign.
    options: { mobility: printed }
    parameters:
      alloy: [0.2]
      precipitate: [0.9]
      matrix_gibbs: c1 * log(c1) + (1 - c1) * log(1 - c1) + 1.5 * c1 * (1 - c1)
      precipitate_gibbs: -0.6
      tracers: [1, 3]
    measure: D11
    claimed: (0.2 * 1 + 0.8 * 3) * (1 - 2 * 1.5 * 0.2 * 0.8)
