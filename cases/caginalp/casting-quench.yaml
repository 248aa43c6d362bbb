# yaml-language-server: $schema=../case.schema.json
title: Continuous casting with a colder wall (Morosanu and Mosneagu, Figures 7 and 8)
description: >-
  The repaired 2-SBDF. The printed one lacks a square in (2.4), as transcribed, and is not finite on these data.
model: caginalp
scheme: caginalp/sbdf2
parameters:
  capacity: 7.85 * 12.5
  latent: 65.28
  conductivity: 0.078
  xi: 0.5
  tau: 1000 * xi^2
  a: sqrt(xi)
  transfer: 32.012
  ambient: "x < 0.5 ? -60 : 7.5"
domain: { x: [0, 1], boundary: robin }
run:
  cells: 39
  dt: 2 / 99
  end: 2
  initial:
    # The paper's data, taken as evenly spaced.
    phi: >-
      spline(x, [-1.4, -1.4, -1.44, -1.42, -1.42, -1.44, -1.43, -1.43, -1.42, -1.42, -1.4, -1.4, -1.25, -1.2, -1.17,
      -1.15, -1.1, -1.08, -1, -0.95, -0.9, -0.85, -0.88, -0.6, 0, 0.5, -0.92, -0.25, 0.8, -0.7, 0.58, 0.75, 0.58,
      -0.63, -0.59, 0.69, -0.72, 0.7, -0.59, -0.5, 0.7, -0.79, -0.87, -0.88, 0, 0.72, -0.8, 0.81, 0, -0.89, 0, 0.7,
      0.55, 0.68, -0.49, 0.79, 0, -0.1, -0.8, -0.78, -0.83, 0.69, -0.8, 0.68, 0.5, 0.7, 0.59, 1, 1.08, 1.1, 1.15,
      1.17, 1.2, 1.25, 1.3, 1.3, 1.25, 1.24, 1.3, 1.31, 1.3, 1.32, 1.3, 1.3])
    u: (phi^3 - phi) / (4 * a)
