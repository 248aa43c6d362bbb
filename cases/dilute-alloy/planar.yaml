# yaml-language-server: $schema=../case.schema.json
title: A planar front in a binary alloy with heat, against the exact solution
description: >-
  With the parameters of Ohno's Fig. 1, the sharp-interface equations (2.8) to (2.10) have a similarity solution. The
  front is at 2 eta sqrt(t) and the solid is uniform, whatever its diffusivity. With F(z) = sqrt(pi) z exp(z^2) erfc(z),
  the solid has u = F(eta) / (1 - (1 - k) F(eta)) and theta = -0.55 + F(eta / sqrt(Le)), and eta makes theta + M u
  vanish. Runs start on that solution at t = 1000, in units of d0^2 / D, and last until 4000.
model: dilute-alloy
scheme: dilute-alloy/antitrapping
parameters: { lambda: 2, liquid_diffusivity_T: 40, partition_1: 0.15, capillary_ratio_1: 0.07 }
domain: { x: [0, 1200], boundary: no-flux }
define:
  eta: 1.5105178115
  z: eta / sqrt(liquid_diffusivity_T)
  F: sqrt(pi) * eta * exp(eta^2) * erfc(eta)
  solid_u: F / (1 - (1 - partition_1) * F)
  solid_theta: -0.55 + sqrt(pi) * z * exp(z^2) * erfc(z)
  front: 2 * eta * sqrt(1000)
  ahead: max(1, x / front)
  # Solid that forms late in the run, and ends more than 3 W behind the front.
  late: x > 165 and x < 175
run:
  cells: 1326
  dt: h^2 / (2.5 * liquid_diffusivity_T)
  end: 3000
  initial: &start
    phi: -tanh((x - front) / (sqrt(2) * W))
    theta: -0.55 + (solid_theta + 0.55) * erfc(z * ahead) / erfc(z)
    u_1: solid_u * erfc(eta * ahead) / erfc(eta)
checks:
  - &exact
    id: with-current
    kind: reference
    basis: derived
    claim: The front advances as in the sharp-interface solution, and leaves the same solid.
    source: &thin >-
      Ohno, Quantitative phase-field modeling of nonisothermal solidification in dilute multicomponent alloys with
      arbitrary diffusivities, section IV B
    cells: 1326
    dt: h^2 / (2.5 * liquid_diffusivity_T)
    end: 3000
    initial: *start
    measure: integral(late * u_1) / integral(late)
    tolerance: 1%
    values:
      - { id: distance, measure: tip_position - start(tip_position), claimed: front }
      - { id: solid, claimed: solid_u }
  - <<: *exact
    id: without-current
    basis: stated
    scheme: dilute-alloy/no-antitrapping
    options: &fast { heat_step: implicit, substeps: 4, band: 1e-6 }
    dt: 0.15 * h^2
    expect: refuted
    because: >-
      Without the current, solute is trapped in proportion to the interface's thickness, as the paper says under (3.4):
      the conditions (4.16) to (4.20) cannot all be met.
  - <<: *exact
    id: solid-diffusion
    claim: So it does if the solid diffuses solute at a tenth of the liquid's rate, and heat at half.
    parameters: { solid_diffusivity_1: 0.1, solid_diffusivity_T: 20 }
    options: *fast
    dt: 0.15 * h^2
  - id: thinning
    kind: reference
    basis: calibrated
    claim: >-
      As the interface thins from lambda = 4 to 1, the solid stays within 1% of the exact one with the current. Without
      it the error falls with the thickness, at an order between 0.7 and 1.3.
    source: *thin
    parameters: { lambda: 4 }
    options: *fast
    cells: 663
    dt: 0.15 * h^2
    end: 3000
    initial: *start
    measure: integral(late * u_1) / integral(late) / solid_u - 1
    variants:
      thin: &thinner { parameters: { lambda: 1 }, cells: 2652 }
      bare: &bare { scheme: dilute-alloy/no-antitrapping, options: *fast }
      bare_thin: { <<: [*thinner, *bare] }
    values:
      - { id: lambda=4, claimed: 0, tolerance: 0.01 }
      - { id: lambda=1, variant: thin, claimed: 0, tolerance: 0.01 }
      - { id: thick_error, variant: bare }
      - { id: thin_error, variant: bare_thin }
      - { id: order-without-current, formula: log(thick_error / thin_error) / log(4), claimed: 1, tolerance: 0.3 }
