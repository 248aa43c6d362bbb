# yaml-language-server: $schema=../case.schema.json
title: A nickel-copper dendrite in a magnetic field (Belmiloudi and Rasheed, section 6)
description: >-
  The field is along (1, 1). Coefficients that the paper leaves undefined follow from its Table 1 by the relations of
  Warren and Boettinger, at 1541 K, where the solid has the composition of the seed. The seed has the profile of a front
  at rest. The run is a preview: on this mesh and step the crystal grows too fast, and it stops at half the paper's
  time, as the tips reach the edge of the fine triangles. The check paper-size has a finer mesh and the whole time.
scheme: magnetic-alloy/taylor-hood-p3
parameters:
  viscosity: 2353.5 # Pr
  conductivity: 3735 # Pr Ha^2
  buoyancy: 5.9 # Pr Ra
  phase_force: 102 # Kr
  mobility: 0.886
  thickness: 0.05
  barrier_b: 0.2487
  drive_a: 256.9
  drive_b: -239.3
  coupling: 5.76e-4
  solid_diffusivity: 1e-4
options: { refinements: 2, refined_radius: 2.6, jacobian: blocks, tolerance: 1e-5 }
domain: { x: [-4, 4], y: [-4, 4], boundary: no-flux }
run:
  cells: 10
  dt: 5e-4
  end: 0.06
  initial: &seed
    u: 0
    v: 0
    p: 0
    psi: (1 + tanh((hypot(x, y) - sqrt(0.2)) * sqrt(barrier_a / 2) / thickness)) / 2
    c: 0.482 + (0.497 - 0.482) * psi
checks:
  - &symmetry
    id: symmetric-without-forces
    kind: reference
    basis: derived
    claim: Without body forces the crystal's centre stays where it is.
    scheme: magnetic-alloy/taylor-hood-p2
    parameters: { conductivity: 0, buoyancy: 0, phase_force: 0 }
    options: { refinements: 2, refined_radius: 1, tolerance: 1e-10 }
    cells: 10
    dt: 5e-4
    end: 0.002
    initial: *seed
    measure: &drift integral((1 - psi) * (x + y)) / sqrt(2) / solid
    claimed: 0
    tolerance: 1e-8
  - <<: *symmetry
    id: symmetric-without-field
    claim: Without the field, but with the other forces, the crystal's centre still stays exactly where it is.
    expect: refuted
    because: >-
      The force Kr (psi, psi) of (6.2) does not depend on the field. It pushes the melt along (1, 1) but not the
      solid, so it is no gradient, and the flow that it drives carries the crystal the other way. The drift is 1.5e-5, which
      no picture would show, so it does not contradict the paper, where the pictured dendrite is called symmetric.
    parameters: { conductivity: 0 }
  - &partition
    id: partition
    kind: reference
    basis: derived
    claim: A planar front in a uniform melt leaves the solid poorer in copper, as in the paper's seed.
    options: { refinements: 0, mesh: criss-cross }
    domain: { x: [0, 2], y: [0, 0.2], boundary: no-flux }
    cells: [20, 2]
    dt: 5e-4
    end: 0.005
    initial: { u: 0, v: 0, p: 0, psi: "(1 + tanh((x - 0.5) * sqrt(barrier_a / 2) / thickness)) / 2", c: 0.497 }
    measure: integral((1 - psi) * c) / solid
    range: [null, 0.497]
  - <<: *partition
    id: partition-as-transcribed
    basis: stated
    source: Belmiloudi and Rasheed, A numerical analysis of an anisotropic phase-field model for binary-fluid mixtures in the presence of magnetic-field, (2.4) and (6.2)
    expect: refuted
    because: >-
      Without a flux, log(c / (1 - c)) is lower in the solid by drive_sign * coupling * (drive_a - drive_b).
      With the minus sign of A3 as transcribed, the solid takes up the copper that it should reject.
    parameters: { drive_sign: -1 }
  - &effect
    id: field-effect
    kind: reference
    basis: derived
    claim: The crystal grows arms along the axes, and the field deforms it along (1, 1).
    tier: full
    cost: 70
    source: Belmiloudi and Rasheed, A numerical analysis of an anisotropic phase-field model for binary-fluid mixtures in the presence of magnetic-field, section 6 and Fig. 9
    cells: 10
    dt: 5e-4
    end: 0.06
    initial: *seed
    measure: *drift
    variants: { none: { parameters: { conductivity: 0 } } }
    values:
      - { id: drift }
      - { id: free_drift, variant: none }
      # The field brakes the flow.
      - { id: drift-ratio, formula: drift / free_drift, range: [0, 1] }
      # Arms grow along the axes: of a circle this is 0.
      - { id: arms, measure: "integral((1 - psi) * cos(4 * atan2(y, x))) / solid", range: [0.02, null], basis: calibrated }
      # The second moment along (1, 1) less that across it, over their sum. Less than 1% would not show in a picture.
      - { id: stretch, measure: &stretch "integral((1 - psi) * 2 * x * y) / integral((1 - psi) * (x^2 + y^2))" }
      - { id: free_stretch, variant: none, measure: *stretch }
      - id: deformed-along-field
        basis: stated
        formula: stretch - free_stretch
        range: [0.01, null]
        unreproduced: >-
          The run of this case shows no deformation. Its melt moves at about 0.01 and its front at 25, and the field
          can only brake the flow. No other reading of the viscosity was tried.
  - <<: *effect
    id: paper-size
    cost: 2700
    options: { refinements: 2, refined_radius: 3.4, jacobian: blocks, tolerance: 1e-5 }
    cells: 20
    dt: 2e-4
    end: 0.125
