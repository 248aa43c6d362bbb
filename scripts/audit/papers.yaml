# The papers of docs/families/audit.md. The keys are described in papers.ts.
- name: Feng et al.
  title: Feng, Yu, Hu, Liu, Du and Chen, _Spectral implementation of an adaptive moving mesh method for phase-field equations_ (2006)
  page: moving-mesh.md
  checks: [allen-cahn/(feng|moving-mesh|semi-implicit-spectral)]
  findings:
    - kind: agrees
      what: A mesh of the same cells that does not adapt fails in the tilted well.
      checks: [allen-cahn/moving-mesh-tilted/coarse-uniform]
      repair: Let the mesh adapt, as the check `agrees` does.
    - kind: ours
      what: A state that the mesh does not resolve gains energy while the mesh moves.
      checks: [allen-cahn/moving-mesh-spectral/energy-unresolved]
      repair: Resolve the state before the mesh moves, with the option `lead_in`.
  unchecked:
    Tables 2 and 4, a saving of 18 times at equal accuracy: >-
      Not reproduced. Times are no check, so `npm run speed:moving-mesh` measures it; the smaller savings are on the page.
    Section 3.1.2, a saving of 3 times on the random structure: Met in work and not in time, by the same script.
    Section 3.3, 32 and 66 transforms a step: Not compared, since we transform along one axis at a time.

- name: He and He
  title: He and He, _Parareal in time simulation of morphological transformation in cubic alloys with spatially dependent composition_ (2012)
  page: cubic-alloy.md
  checks: [cubic-alloy/]
  findings:
    - kind: ours
      what: With a composition that varies, the model is no gradient flow, and its energy can rise.
      checks: [cubic-alloy/(example|iterated-trapezoid)]
      repair: Claim decay only at a constant composition, where it is confirmed.
    - kind: ours
      what: Three terms of the series do not give the model with the logarithm.
      checks: [cubic-alloy/low-temperature-series]
      repair: Take more terms, as `order-long-series` does, or hold it to the truncated model.
    - kind: ours
      what: In the truncated model the occupation probability leaves (0, 1).
      checks: [cubic-alloy/truncated-model]
      repair: Keep the logarithm, with a smaller step.
  unchecked:
    The digits of Tables 1 and 2, and Figure 4: They depend on noise that is not published. The checks test the contraction.
    The patterns of Figures 1 to 3: Pictures only, from `run` on the three examples.
    Section 6, a significant speed-up from parareal: The paper gives no figure. `npm run speed:parareal` measures and models it.

- name: Moroşanu and Moşneagu
  title: Moroşanu and Moşneagu, _On the numerical approximation of the phase-field system with non-homogeneous Cauchy-Neumann boundary conditions. Case 1D_
  page: caginalp.md
  checks: [caginalp/]
  findings:
    - kind: defect
      transcribed: true
      what: "(2.4) lacks a square."
      checks: [caginalp/defects/missing-square, caginalp/printed-and-repaired]
      repair: "`cubic: repaired`."
    - kind: defect
      transcribed: true
      what: "(1.7) lacks 1/tau."
      checks: [caginalp/defects/missing-tau, caginalp/printed-and-repaired, caginalp/casting/solid-stays]
      repair: "`relaxation: repaired`."
    - kind: defect
      what: The cubic step releases no latent heat.
      checks: [caginalp/defects/lost-latent-heat, caginalp/printed-and-repaired, caginalp/properties/.*-enthalpy]
      repair: "`latent_heat: repaired`."
    - kind: defect
      what: The wall rows impose another Robin condition unless dt / dx^2 tends to 0.
      checks: [caginalp/defects/wall-rows, caginalp/properties/.*-enthalpy]
      repair: "`walls: repaired`, which has mirror nodes."
    - kind: defect
      what: The two-step schemes weight the cubic term by 3/2.
      checks: [caginalp/defects/short-history, caginalp/printed-and-repaired/(im|s)bdf2]
      repair: "`history: repaired`."
    - kind: defect
      what: The conditions of Proposition 3.1 and Remark 3.1 are not needed for stability. The paper's stable runs do not meet them, and no run meets the first.
      checks: [caginalp/casting/(two-step-)?condition-holds]
      repair: Leave out "otherwise, it is unstable", and judge by the powers of the step.
    - kind: defect
      what: The condition of Remark 3.1 does not make 2-SBDF stable.
      checks: [caginalp/remark-3-1]
      repair: Use 2-IMBDF, or keep dt l / (rho c tau) below 4/3.
    - kind: ours
      what: With the printed start the two-step schemes are of order 1.
      checks: [caginalp/defects/copied-start]
      repair: "`start: repaired`."
    - kind: ours
      what: A well is no fixed point of a split step, so the energy rises from it.
      checks: [caginalp/properties/.*at-rest]
      repair: None within this splitting.
    - kind: ours
      what: The two-step schemes make a checkerboard ring, and its energy rise.
      checks: [caginalp/properties/(im|s)bdf2-energy$]
      repair: Keep the step below about 0.002, where no rise was found.
  unchecked:
    Lemma 2.1 and Remark 2.1, that the matrices have LU factors: Not checked apart from the runs, which factor them.
    Figures 7 and 8: Pictures only, from `run caginalp/casting-quench`.

- name: Yang et al.
  title: Yang, Gong, Li, Zhao and Wang, _On hydrodynamic phase field models for binary fluid mixtures_ (2018)
  page: binary-fluid.md
  checks: [binary-fluid/]
  unchecked:
    Table 1, the parameters: Missing from our text. Two are calibrated.
    Figures 1 and 2: Plots of the closed forms (2.15) and (2.17), with no scheme behind them.
    Figure 3, the crossing of the growth rates: It follows from (4.11) and (4.12), which are confirmed; our viscosity is calibrated on it.
    Figure 14, the factors 1.8 and 2.6: They belong to a sample of noise that is not published.
    That only the quasi-incompressible model conserves momentum: Not tested. In one dimension the walls exert a force on either.

- name: Gu and Zhou
  title: Gu and Zhou, _Convex splitting method for the calculation of transition states of energy functional_ (2017)
  page: saddle.md
  checks: [saddle/, (allen-cahn|cahn-hilliard)/convex-splitting]
  findings:
    - kind: agrees
      what: The linearised scheme fails at large steps.
      checks: [saddle/linearised]
      repair: Use `saddle/convex-splitting`.
    - kind: agrees
      what: With C = 1 the splitting is convex only between the wells.
      checks: [".*outside-convex-range"]
      repair: Raise `stabiliser` to the largest f'' that the state reaches.
    - kind: ours
      what: A search that starts between the wells can leave them.
      checks: [saddle/convex-splitting/auxiliary-leaves]
      repair: Raise `stabiliser` likewise.
  unchecked:
    Figures 3 and 6, error against iterations: They plot the runs of Tables 2 and 4, which are checked.
    Figure 7, the lowest eigenvalues: Not compared. All three are of the size that the paper finds for a translation, which is zero.

- name: Burman et al.
  title: Burman, Kessler and Rappaz, _Convergence of the finite element method applied to an anisotropic phase-field model_ (2004)
  page: anisotropic-alloy.md
  checks: [anisotropic-alloy/]
  findings:
    - kind: agrees
      what: Above an anisotropy of 1/15 the operator is not monotone.
      checks: [anisotropic-alloy/p1-euler/monotone]
      repair: Keep the anisotropy below 1/15.
  unchecked:
    The values of Tables 1 to 4: Only the orders are checked. The paper does not give its mesh pattern or its quadrature.
    Figure 6, the zigzag of the level sets: Tested only through the H1 error of Table 5.

- name: Chen et al.
  title: Chen, Yang and Zhang, _Second order, linear and unconditionally energy stable schemes for a hydrodynamic model of smectic-A liquid crystals_
  page: smectic.md
  checks: [smectic/]
  findings:
    - kind: defect
      transcribed: true
      what: "(3.29) has mu5 where the dissipation has 2 mu5."
      checks: [smectic/properties]
      repair: Twice mu5 in (3.29) and (3.54), which is confirmed to the solver's tolerance.
    - kind: ours
      what: On our elements, the printed form compresses the layers at the paper's largest step.
      checks: [smectic/accuracy-test/(cn2|bdf2)(-fine)?$]
      repair: The advective form, or a smaller step.
    - kind: ours
      what: At that step the advective form loses the solution before t = 1.
      checks: [smectic/accuracy-test/cn2-advective-to-the-end]
      repair: "`smectic/midpoint-advective`, or a smaller step."
  unchecked:
    Tables 1 and 2, below their first rows: Not run, since the first rows are not reproduced. The orders are checked on a milder problem.
    Tables 3 and 4: Not reproduced. Their start (4.3) never moves without forcing, as the check `unforced` shows.
    Figures 2 to 5, and 7: Pictures only, on coarser meshes and to earlier times.

- name: Belmiloudi and Rasheed
  title: Belmiloudi and Rasheed, _A numerical analysis of an anisotropic phase-field model for binary-fluid mixtures in the presence of magnetic-field_ (2015)
  page: magnetic-alloy.md
  checks: [magnetic-alloy/]
  findings:
    - kind: defect
      transcribed: true
      what: "(2.4) has the sign with which the solid takes up the solute that it should reject."
      checks: [magnetic-alloy/dendrite/partition]
      repair: The plus sign, which is the default.
    - kind: ours
      what: Without the field the crystal still drifts, by too little to show in a picture.
      checks: [magnetic-alloy/dendrite/symmetric]
      repair: Set `phase_force` to 0; the crystal then stays where it is.
    - kind: ours
      what: The advective form of the convection does not conserve the solute exactly.
      checks: [magnetic-alloy/taylor-hood]
      repair: "`convection: conservative`, which has the same orders."
  unchecked:
    Section 6, that the dendrite is symmetric without the field: It describes a picture. Our drift is too small to show in one.
    Table 2, the meshes: Ours are structured.
    Table 5, Example 1 with P3, the second component of the velocity: >-
      Left out of `time-p3`, because the order check could not decide it on the meshes tried. The first component is checked.
    Figures 7 and 8, perturbed profiles: Tested only through the norms of Table 7.

- name: Blesgen and Weikard
  title: Blesgen and Weikard, _Numerical simulations of phase transitions in crystals and a global free energy minimisation algorithm_
  page: sharp-interface.md
  checks: [sharp-interface/]
  findings:
    - kind: defect
      transcribed: true
      what: the disc of Case A is no minimiser, so it neither stays nor grows. (26) has its inequality reversed.
      checks: [sharp-interface/case-a]
      repair: The densities of `sharp-interface/radial`, at which the disc is stationary.
    - kind: agrees
      what: A search by patches misses a new phase that pays only over a larger region.
      checks: [sharp-interface/(minimiser|pipe)]
      repair: "`sharp-interface/min-cut`, which is confirmed on the same problems."
  unchecked:
    Table 1, below its first row: The disc that it measures is not stationary, so the finer rows have nothing to converge to.
    Section 7, that solving for the potential is better than solving for the density: The paper gives no figure, and we have only the first.

- name: Wang and Sekerka
  title: Wang and Sekerka, _Algorithms for phase field computation of the dendritic operating state at large supercoolings_ (1996)
  page: thermal-dendrite.md
  checks: [thermal-dendrite/]
  unchecked:
    Figures 1 and 2, a saving of 2 from the band: Times are no check. The page has the measured saving.
    The estimates (9) to (14): Not checked.
    The values of Figures 3 and 7: Our text has no figures. The trend of Figure 7 with the supercooling is checked.

- name: Ohno
  title: Ohno, _Quantitative phase-field modeling of nonisothermal solidification in dilute multicomponent alloys with arbitrary diffusivities_ (2012)
  page: dilute-alloy.md
  checks: [dilute-alloy/]
  findings:
    - kind: agrees
      what: Without the antitrapping currents, solute and heat are trapped.
      checks: [dilute-alloy/]
      repair: The currents.
  unchecked:
    The curves of Figures 2 to 5: Our text has no figures, so the checks test what it says of them.

- name: Folch and Plapp
  title: Folch and Plapp, _Quantitative phase-field modeling of two-phase solidification_ (2005)
  page: eutectic.md
  checks: [eutectic/]
  findings:
    - kind: defect
      transcribed: true
      what: the first term of (3.25) has the wrong indices.
      checks: [eutectic/]
      repair: The derivative of (3.17), which is the default.
  unchecked:
    Figures 10 and 13, the boundary-integral curves: They come from another code, and our text has no figures.
    Figure 10c, the authors' earlier model: It is no scheme of this paper.
    Figures 15b and 16, the amplitude against resolution and spacing: Not run. Each point is a run like `limit-cycle`, or many times longer.

- name: Morino et al.
  title: "Morino, Ode and Hirosawa, _Direct CALPHAD coupling phase-field model: closed-form expression for interface composition satisfying equal diffusion potential condition_ (2024)"
  page: calphad-alloy.md
  checks: [calphad-alloy/]
  findings:
    - kind: defect
      transcribed: true
      what: the coefficient a lacks a factor 2/π.
      checks: [calphad-alloy/front/surface]
      repair: That factor, which is the default.
    - kind: ours
      what: A step that keeps diffusion stable can still give a wrong front.
      checks: [calphad-alloy/dendrite]
      repair: A step below `step_limit`, which the schemes enforce by default.
    - kind: ours
      what: Without the antitrapping current the front has another kinetic coefficient.
      checks: [calphad-alloy/front/mobility]
      repair: The current, as the paper has it.
  unchecked:
    Table VIII, the cost ratios: Times are no check. `npm run speed:calphad-alloy` measures them, and they are not the paper's.
    Table V at its full width and length: Not run; about 20 minutes for each scheme. A strip of it is checked over a quarter of the time.
    Table VII and Figure 6 at their full size: Not run; days. A corner is checked.

- name: Herrnring et al.
  title: Herrnring, Sundman and Klusemann, _Diffusion-driven microstructure evolution in OpenCalphad_ (2020)
  page: precipitation.md
  checks: [precipitation/]
  findings:
    - kind: defect
      transcribed: true
      what: "(3.75) lacks a square root."
      checks: [precipitation/kampmann-wagner]
      repair: The square root, which is the default.
    - kind: defect
      transcribed: true
      what: the last term of (2.46) and (2.62) has the wrong sign.
      checks: [precipitation/mobility]
      repair: The plus sign, which is the default.
    - kind: ours
      what: At a growth rate that varies, the flux (3.83) is of first order in time.
      checks: [precipitation/transport]
      repair: "`flux: complete`, which is of second order."
  unchecked:
    The points and curves of Figures 1, 4 and 5: Our text has no figures, so the checks test what it says of them.
    Section 2, interstitials: Held to published values by the tests of [thermodynamics](../../reference/thermodynamics.md), not by a case.

- name: Heulens et al.
  title: Heulens, Blanpain and Moelans, _A phase field model for isothermal crystallization of oxide melts_ (2011)
  page: oxide-melt.md
  checks: [oxide-melt/]
  findings:
    - kind: defect
      transcribed: true
      what: "(17) jumps where it should have a cusp, so a fourfold crystal grows unlike along the two axes."
      checks: [oxide-melt/interface]
      repair: An absolute value is enough. Our default also turns the facets by π/a, and takes the angle (16) over the whole circle.
  unchecked:
    Section 5.4, a growth constant of 3.5e-6: The driving force is calibrated on it, so our match confirms nothing.
    Figure 3 and the tie-lines of Figure 4: They need the FACT database, which is not public.
    Figure 8 at its full size: Not run; weeks. A smaller one is checked.

- name: Schemes as formulas
  title: The library of schemes that are typed as formulas, with laws that we derived
  page: formulas.md
  other: true
  checks: [formulas/]
  findings:
    - kind: ours
      what: Too small a stabiliser lets the energy rise.
      checks: [formulas/(stabilised|thin-film)]
      repair: The whole stabiliser, as in the case's own scheme.
    - kind: ours
      what: Two schemes keep their law only up to a limit on the step.
      checks: [formulas/(crank-nicolson|variable-step)]
      repair: Keep to that limit.
    - kind: ours
      what: With an auxiliary variable the original energy can rise.
      checks: [formulas/(ieq|sav)]
      repair: Claim the law for the modified energy.
    - kind: ours
      what: The force at the midpoint gives no energy identity.
      checks: [formulas/secant]
      repair: The difference quotient.
    - kind: ours
      what: The Runge-Kutta method has no law for its smaller root.
      checks: [formulas/imex]
      repair: The larger root.
    - kind: ours
      what: An explicit convex part loses the law or the bounds.
      checks: [formulas/(phase-field-crystal|flory-huggins)]
      repair: Keep the convex part implicit.

- name: Other schemes and benchmarks
  title: The standard schemes for Allen-Cahn and Cahn-Hilliard, and the PFHub benchmarks of NIST
  page: gradient-flows.md
  other: true
  checks: [allen-cahn/, cahn-hilliard/]
