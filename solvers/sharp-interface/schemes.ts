/** The five-step iteration with each of three ways to find the phases. A case names the model, by its number of species. */
import { volumeOf } from '../../numerics/domain.js';
import type { Problem, Scheme } from '../scheme.js';
import { meshOption } from '../shared/element-stepper.js';
import { withPhases, type Crystal } from './crystal.js';
import { frontPhases, levelSetOf } from './front.js';
import { FiveSteps } from './iteration.js';
import { Landscape } from './landscape.js';
import { materialOf, type Material } from './material.js';
import { minCutMinimiser } from './min-cut.js';
import type { Minimiser } from './minimiser.js';
import { BLESGEN_AND_WEIKARD } from './model.js';
import { withNuclei } from './nucleation.js';
import { propagate, startFront } from './propagation.js';

function propagated(material: Material, crystal: Crystal, first: boolean): Landscape {
  const landscape = new Landscape(material, crystal);
  if (first) startFront(landscape);
  propagate(landscape);
  return landscape;
}

function levelSet(_: Problem, material: Material): Minimiser {
  return {
    valuesOf: levelSetOf,
    phasesOf: frontPhases,
    minimise: (crystal, first) => withPhases(crystal, propagated(material, crystal, first).phases()),
  };
}

function isoperimetric(problem: Problem, material: Material): Minimiser {
  const { domain, cells, options } = problem;
  const [depth, undo] = [Number(options.refinements), Boolean(options.undo)];
  // A little above half a cell, cut in four `depth` times: refinements of different steps do not pile up.
  const finest = (0.51 * volumeOf(domain)) / (cells[0] * cells[1] * 4 ** depth);
  return {
    ...levelSet(problem, material),
    minimise: (crystal, first, count) =>
      withNuclei(material, crystal, propagated(material, crystal, first), { depth, finest, undo, count }),
  };
}

function schemeOf(
  name: string,
  about: Pick<Scheme, 'title' | 'source' | 'options'>,
  minimiserOf: (problem: Problem, material: Material) => Minimiser,
): Scheme {
  return {
    id: `sharp-interface/${name}`,
    ...about,
    options: {
      ...meshOption('diagonal'),
      tolerance: {
        description: 'Step 5 ends once the densities and the phases change by less',
        default: 1e-6,
        above: 0,
      },
      iterations: {
        description: 'the most passes through the five steps in a time step',
        default: 50,
        min: 1,
        whole: true,
      },
      ...about.options,
    },
    boundaries: ['no-flux'],
    dimensions: [2],
    create(problem) {
      const material = materialOf(problem);
      return new FiveSteps(problem, material, minimiserOf(problem, material));
    },
  };
}

export const sharpInterfaceSchemes: readonly Scheme[] = [
  schemeOf(
    'level-set',
    { title: 'Five-step iteration with front propagation', source: `${BLESGEN_AND_WEIKARD}, (15) to (18)` },
    levelSet,
  ),
  schemeOf(
    'isoperimetric',
    {
      title: 'Five-step iteration with front propagation and nucleation',
      source: `${BLESGEN_AND_WEIKARD}, (15) to (22)`,
      options: {
        refinements: {
          description: 'the most levels of local refinement, n_ref',
          default: 2,
          min: 0,
          max: 5,
          whole: true,
        },
        undo: { description: 'whether a refinement that finds no front is undone', default: true },
      },
    },
    isoperimetric,
  ),
  schemeOf(
    'min-cut',
    {
      title: 'Five-step iteration with the exact discrete minimiser',
      source: `${BLESGEN_AND_WEIKARD}, (9) and (15), with the graph cuts of Boykov and Kolmogorov`,
      options: {
        reach: {
          description: 'the longest link along an axis, in cells: 2 gives 16 neighbours',
          default: 2,
          min: 1,
          max: 6,
          whole: true,
        },
      },
    },
    minCutMinimiser,
  ),
];
