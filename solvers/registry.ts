/** Every built-in scheme. */
import { p1Euler } from './anisotropic-alloy/p1-euler.js';
import { incompressible } from './binary-fluid/incompressible.js';
import { quasiIncompressible } from './binary-fluid/quasi-incompressible.js';
import { caginalpSchemes } from './caginalp/schemes.js';
import { calphadAlloySchemes } from './calphad-alloy/schemes.js';
import { cubicAlloySchemes } from './cubic-alloy/schemes.js';
import { diluteAlloySchemes } from './dilute-alloy/euler.js';
import { eutecticSchemes } from './eutectic/schemes.js';
import { convexSplittingNonlinear } from './gradient-flow/convex-splitting-nonlinear.js';
import { convexSplitting } from './gradient-flow/convex-splitting.js';
import { etdrk4 } from './gradient-flow/etdrk4.js';
import { explicitEuler } from './gradient-flow/explicit-euler.js';
import { movingMeshSpectral } from './gradient-flow/moving-mesh-spectral.js';
import { savCn } from './gradient-flow/sav-cn.js';
import { sbdf2 } from './gradient-flow/sbdf2.js';
import { semiImplicitSpectral } from './gradient-flow/semi-implicit-spectral.js';
import { taylorHood } from './magnetic-alloy/taylor-hood.js';
import type { Model } from './model.js';
import { oxideMeltExplicit } from './oxide-melt/explicit.js';
import { kampmannWagner } from './precipitation/kampmann-wagner.js';
import { saddleConvexSplitting } from './saddle/convex-splitting.js';
import { saddleLinearised } from './saddle/linearised.js';
import type { Scheme } from './scheme.js';
import { builtIn } from './shared/built-in.js';
import { sharpInterfaceModels } from './sharp-interface/model.js';
import { sharpInterfaceSchemes } from './sharp-interface/schemes.js';
import { smecticSchemes } from './smectic/schemes.js';
import { thermalDendriteSchemes } from './thermal-dendrite/adi.js';

export const schemes: readonly Scheme[] = [
  ...explicitEuler,
  ...semiImplicitSpectral,
  ...convexSplitting,
  ...convexSplittingNonlinear,
  ...sbdf2,
  ...savCn,
  ...etdrk4,
  ...caginalpSchemes,
  quasiIncompressible,
  incompressible,
  movingMeshSpectral,
  ...calphadAlloySchemes,
  ...cubicAlloySchemes,
  saddleConvexSplitting,
  saddleLinearised,
  ...smecticSchemes,
  ...sharpInterfaceSchemes,
  p1Euler,
  ...taylorHood,
  kampmannWagner,
  oxideMeltExplicit,
  ...thermalDendriteSchemes,
  ...diluteAlloySchemes,
  ...eutecticSchemes,
].sort((a, b) => familyOf(a.id).localeCompare(familyOf(b.id)));

for (const scheme of schemes) builtIn.add(scheme);

export const models: readonly Model[] = [
  ...new Set(schemes.flatMap((scheme) => scheme.model ?? [])),
  ...sharpInterfaceModels,
];

export function familyOf(schemeId: string): string {
  return schemeId.split('/')[0];
}
