# yaml-language-server: $schema=../case.schema.json
title: Orders of the finite-volume scheme at a prescribed growth rate
description: >-
  A Gaussian is carried along, with no source. A limiter clips the peak, so second order holds in L1 alone.
scheme: precipitation/kampmann-wagner
parameters: { growth: 1 }
domain: { x: [0.5, 3.5], boundary: dirichlet }
define:
  # The radius that a particle had at the start, if it grows as 1 / x.
  origin: sqrt(max(x^2 - 2*t, 0.01))
checks:
  - &uniform
    id: uniform-superbee
    kind: order
    basis: stated
    claim: At a uniform growth rate and a Courant number of 0.8, the limited scheme is of second order.
    source: Herrnring, Sundman and Klusemann, Diffusion-driven microstructure evolution in OpenCalphad, (3.83) and (3.84)
    refine: both
    claimed: 2
    norms: [L1]
    exact: { f: exp(-((x - t - 1.5) / 0.15)^2) }
    cells: [400, 800, 1600, 3200, 6400]
    dt: 0.8 * h
    end: 0.5
  - { <<: *uniform, id: uniform-minmod, basis: derived, options: { limiter: minmod } }
  - &upwind
    <<: *uniform
    id: uniform-upwind
    basis: derived
    claim: Without the limited correction it is of first order.
    options: { limiter: upwind }
    claimed: 1

  - &varying
    <<: *uniform
    id: varying-superbee
    claim: At the rate 1 / x, with the step as h^2, the limited scheme is of second order in the radius.
    parameters: { growth: 1 / x }
    exact: { f: exp(-((origin - 1.5) / 0.15)^2) * x / origin }
    cells: [400, 800, 1600, 3200]
    dt: 50 * h^2
    end: 0.25
  - { <<: *varying, id: varying-minmod, basis: derived, options: { limiter: minmod } }
  - &courant
    <<: *varying
    id: varying-upwind
    basis: derived
    claim: At the rate 1 / x and a Courant number of 0.5, the upwind scheme is of first order.
    options: { limiter: upwind }
    claimed: 1
    dt: h / 4
  - &complete
    <<: *courant
    id: varying-complete
    claim: At the rate 1 / x and a fixed Courant number, the complete flux is of second order.
    options: { flux: complete }
    claimed: 2
    cells: [400, 800, 1600, 3200, 6400]
  - <<: *complete
    id: varying-as-printed
    claim: So is the flux (3.83).
    options: { flux: printed }
    cells: [1600, 3200, 6400, 12800, 25600]
    end: 0.02
    expect: refuted
    because: >-
      Half a step changes f by -dt (v df/dR + f dv/dR) / 2, and (3.83) has only the first of those terms. Unless v is
      uniform, that leaves an error of first order in the step. The paper claims second order in the radius alone.
