# yaml-language-server: $schema=../case.schema.json
title: A noisy composition with elastic anisotropy (He and He, Example 4.1)
description: >-
  Strips form along the soft directions and weave together. The step is 0.01, where the paper has 0.001.
model: cubic-alloy
scheme: cubic-alloy/iterated-trapezoid
parameters: { composition: 0.25 + 4 * 0.095^2 * (1 + noise(2)) / 2, temperature: 0.095, kappa: 1.25, gamma: 100, beta: 20 }
domain: { x: [0, 128], y: [0, 128], boundary: periodic }
run:
  cells: 128
  dt: 0.01
  end: 1000
  snapshots: 10
  initial: &quenched { eta: 0.3 + 0.01 * noise(1) }
checks:
  - id: energy
    kind: energy
    basis: derived
    claim: In Example 4.1 the free energy never rises.
    cells: 128
    dt: 0.005
    steps: 400
    initial: *quenched
    expect: refuted
    because: >-
      (2.1) applies the jump operator to c (1 - c) mu, so the energy changes at the rate (mu, jump(c (1 - c) mu)), which
      has a sign only if c is constant. A state of uniform mu, such as the minimum of the energy at a high temperature,
      is not steady. The rise belongs to the model, not to the step.
