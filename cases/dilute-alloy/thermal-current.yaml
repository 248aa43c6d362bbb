# yaml-language-server: $schema=../case.schema.json
title: The thermal antitrapping current, on Neumann's solution
description: >-
  Ohno derives a current for heat, (3.8), and runs no case that needs it. A pure melt whose solid does not conduct is
  one. Its planar front is at 2 eta sqrt(t), with sqrt(pi) eta exp(eta^2) erfc(eta) = 0.55, and leaves the solid at the
  melting point, theta = 0. Runs start on that solution at t = 1000 and last until 9000.
model: dilute-alloy
scheme: dilute-alloy/antitrapping
parameters: { solutes: 0, lambda: 2, solid_diffusivity_T: 0 }
domain: { x: [0, 600], boundary: no-flux }
define:
  eta: 0.5068869939
  front: 2 * eta * sqrt(1000)
  late: x > 65 and x < 80
checks:
  - &exact
    id: with-current
    kind: reference
    basis: derived
    claim: The solid is left at the melting point, to a thousandth of the latent heat.
    source: >-
      Ohno, Quantitative phase-field modeling of nonisothermal solidification in dilute multicomponent alloys with
      arbitrary diffusivities, equations (3.8) and (3.10)
    cells: 663
    dt: h^2 / 5
    end: 8000
    initial:
      phi: -tanh((x - front) / (sqrt(2) * W))
      theta: 0.55 * (erfc(eta * max(1, x / front)) / erfc(eta) - 1)
    measure: integral(late * theta) / integral(late)
    claimed: 0
    tolerance: 0.001
  - <<: *exact
    id: without-current
    basis: stated
    scheme: dilute-alloy/no-antitrapping
    expect: refuted
    because: The temperature jumps across the interface, the thermal trapping that the paper names under (3.4).
