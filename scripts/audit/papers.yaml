# The papers of docs/families/audit.md. The keys are described in page.ts.
- name: Feng et al.
  title: Feng, Yu, Hu, Liu, Du and Chen, _Spectral implementation of an adaptive moving mesh method for phase-field equations_ (2006)
  page: moving-mesh.md
  checks: [allen-cahn/(feng|moving-mesh|semi-implicit-spectral)]
  repairs:
    allen-cahn/moving-mesh-spectral/energy-unresolved: Resolve the state before the mesh moves, with the option `lead_in`.
    allen-cahn/moving-mesh-tilted/coarse-uniform: Let the mesh adapt, as the check `agrees` does.
  unchecked:
    Tables 2 and 4, a saving of 18 times at equal accuracy: >-
      Not reproduced. Times are no check, so `npm run speed:moving-mesh` measures it; the smaller savings are on the page.
    Section 3.1.2, a saving of 3 times on the random structure: Met in work and not in time, by the same script.
    Section 3.3, 32 and 66 transforms a step: Not compared, since we transform along one axis at a time.

- name: He and He
  title: He and He, _Parareal in time simulation of morphological transformation in cubic alloys with spatially dependent composition_ (2012)
  page: cubic-alloy.md
  checks: [cubic-alloy/]
  repairs:
    cubic-alloy/(example|iterated-trapezoid): Claim decay only at a constant composition, where it is confirmed.
    cubic-alloy/low-temperature-series: Take more terms, as `order-long-series` does, or hold it to the truncated model.
    cubic-alloy/truncated-model: Keep the logarithm, with a smaller step.
  unchecked:
    The digits of Tables 1 and 2, and Figure 4: They depend on noise that is not published. The checks test the contraction.
    The patterns of Figures 1 to 3: Pictures only, from `run` on the three examples.
    Section 6, a significant speed-up from parareal: The paper gives no figure. `npm run speed:parareal` measures and models it.

- name: Moroşanu and Moşneagu
  title: Moroşanu and Moşneagu, _On the numerical approximation of the phase-field system with non-homogeneous Cauchy-Neumann boundary conditions. Case 1D_
  page: caginalp.md
  checks: [caginalp/]
  repairs:
    caginalp/defects: The option's value `repaired`; the page has the formula.
    caginalp/.*as-printed: The scheme of the same name without `-as-printed`, which is the same code and is confirmed.
    caginalp/casting/(condition|called): Judge stability by the growth of the powers of the step's matrix, as `called-stable` does.
    caginalp/properties/.*at-rest: None within this splitting, for which the paper claims no energy law.
    caginalp/properties/(im|s)bdf2-energy: Keep the step below about 0.002, where no rise was found.
  unchecked:
    Remark 3.1, Proposition 3.1 for the two BDF2 schemes: Not checked. The proposition that it extends is refuted.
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
  repairs:
    saddle/linearised: Use `saddle/convex-splitting`, as the paper advises.
    saddle/convex-splitting|allen-cahn/convex-splitting: Raise `stabiliser` to the largest f'' that the state reaches.
  unchecked:
    Figures 3 and 6, error against iterations: They plot the runs of Tables 2 and 4, which are checked.
    Figure 7, the lowest eigenvalues: Not compared. All three are of the size that the paper finds for a translation, which is zero.

- name: Burman et al.
  title: Burman, Kessler and Rappaz, _Convergence of the finite element method applied to an anisotropic phase-field model_ (2004)
  page: anisotropic-alloy.md
  checks: [anisotropic-alloy/]
  repairs:
    anisotropic-alloy/p1-euler/monotone: Keep the anisotropy below 1/15, as the paper's theorem asks.
  unchecked:
    The values of Tables 1 to 4: Only the orders are checked. The paper does not give its mesh pattern or its quadrature.
    Figure 6, the zigzag of the level sets: Tested only through the H1 error of Table 5.

- name: Chen et al.
  title: Chen, Yang and Zhang, _Second order, linear and unconditionally energy stable schemes for a hydrodynamic model of smectic-A liquid crystals_
  page: smectic.md
  checks: [smectic/]
  repairs:
    smectic/accuracy-test/cn2-advective-to-the-end: A smaller step; 0.00125 is confirmed.
    smectic/accuracy-test: The advective form, or a smaller step.
    smectic/properties: Twice mu5 in (3.29) and (3.54), which is confirmed to the solver's tolerance.
  unchecked:
    Tables 1 and 2, below their first rows: Not run, since the first rows are not reproduced. The orders are checked on a milder problem.
    Tables 3 and 4: Not reproduced. Their start (4.3) never moves without forcing, as the check `unforced` shows.
    Figures 2 to 7: Pictures only, on coarser meshes and to earlier times.

- name: Belmiloudi and Rasheed
  title: Belmiloudi and Rasheed, _A numerical analysis of an anisotropic phase-field model for binary-fluid mixtures in the presence of magnetic-field_ (2015)
  page: magnetic-alloy.md
  checks: [magnetic-alloy/]
  repairs:
    magnetic-alloy/dendrite/symmetric: Set `phase_force` to 0; the crystal then stays where it is.
    magnetic-alloy/dendrite/partition: The plus sign, which is the default.
    magnetic-alloy/taylor-hood: "`convection: conservative`, which has the same orders."
  unchecked:
    Table 2, the meshes: Ours are structured.
    Table 5, Example 1 with P3, the second component of the velocity: >-
      Left out of `time-p3`, because the order check could not decide it on the meshes tried. The first component is checked.
    Figures 7 and 8, perturbed profiles: Tested only through the norms of Table 7.

- name: Blesgen and Weikard
  title: Blesgen and Weikard, _Numerical simulations of phase transitions in crystals and a global free energy minimisation algorithm_
  page: sharp-interface.md
  checks: [sharp-interface/]
  repairs:
    sharp-interface/case-a: The densities of `sharp-interface/radial`, at which the disc is stationary.
    sharp-interface/(minimiser|pipe): "`sharp-interface/min-cut`, which is confirmed on the same problem."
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
  repairs:
    dilute-alloy/: The antitrapping current, as the paper says.
  unchecked:
    The curves of Figures 2 to 5: Our text has no figures, so the checks test what it says of them.
    Section IV D, diffusivities that depend on the fields: Ours are constants, as in all the paper's runs.

- name: Folch and Plapp
  title: Folch and Plapp, _Quantitative phase-field modeling of two-phase solidification_ (2005)
  page: eutectic.md
  checks: [eutectic/]
  repairs:
    eutectic/: The derivative of (3.17), which is the default.
  unchecked:
    Figures 10 and 13, the boundary-integral curves: They come from another code, and our text has no figures.
    Figure 10c, the authors' earlier model: It is no scheme of this paper.
    Figures 15b and 16, the amplitude against resolution and spacing: Not run. Each point is a run like `limit-cycle`, or many times longer.

- name: Morino et al.
  title: "Morino, Ode and Hirosawa, _Direct CALPHAD coupling phase-field model: closed-form expression for interface composition satisfying equal diffusion potential condition_ (2024)"
  page: calphad-alloy.md
  checks: [calphad-alloy/]
  repairs:
    calphad-alloy/dendrite: A step below `step_limit`, which the schemes enforce by default.
    calphad-alloy/front/mobility: The antitrapping current, as the paper has it.
    calphad-alloy/front/surface: A factor 2/π in a, which is the default.
  unchecked:
    Table VIII, the cost ratios: Times are no check. `npm run speed:calphad-alloy` measures them, and they are not the paper's.
    Table V at its full width and length: Not run; about 20 minutes for each scheme. A strip of it is checked over a quarter of the time.
    Table VII and Figure 6 at their full size: Not run; days. A corner is checked.

- name: Herrnring et al.
  title: Herrnring, Sundman and Klusemann, _Diffusion-driven microstructure evolution in OpenCalphad_ (2020)
  page: precipitation.md
  checks: [precipitation/]
  repairs:
    precipitation/kampmann-wagner: The square root, which is the default.
    precipitation/mobility: The plus sign, which is the default.
    precipitation/transport: "`flux: complete`, which is of second order."
  unchecked:
    The points and curves of Figures 1, 4 and 5: Our text has no figures, so the checks test what it says of them.
    Section 2, interstitials: Held to published values by the tests of [thermodynamics](../../reference/thermodynamics.md), not by a case.

- name: Heulens et al.
  title: Heulens, Blanpain and Moelans, _A phase field model for isothermal crystallization of oxide melts_ (2011)
  page: oxide-melt.md
  checks: [oxide-melt/]
  repairs:
    oxide-melt/interface: An absolute value in (17), which is the default.
  unchecked:
    Section 5.4, a growth constant of 3.5e-6: The driving force is calibrated on it, so our match confirms nothing.
    Figure 3 and the tie-lines of Figure 4: They need the FACT database, which is not public.
    Figure 8 at its full size: Not run; weeks. A smaller one is checked.

- name: Schemes as formulas
  title: The library of schemes that are typed as formulas, with laws that we derived
  page: formulas.md
  checks: [formulas/]
  repairs:
    formulas/(stabilised|thin-film): The whole stabiliser, as in the case's own scheme.
    formulas/(crank-nicolson|variable-step): Keep to the limit on the step.
    formulas/(ieq|sav): Claim the law for the modified energy.
    formulas/secant: The difference quotient.
    formulas/imex: The larger root.
    formulas/(phase-field-crystal|flory-huggins): Keep the convex part implicit.

- name: Other schemes and benchmarks
  title: The standard schemes for Allen-Cahn and Cahn-Hilliard, and the PFHub benchmarks of NIST
  page: gradient-flows.md
  checks: [allen-cahn/, cahn-hilliard/]
