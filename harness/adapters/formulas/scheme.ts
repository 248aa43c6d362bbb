/**
 * A scheme that a case states as formulas. `reading/` turns their text into expressions, `algebra/` discretises those
 * and orders them into blocks, and `solving/` compiles and runs them on a grid.
 */
import type { Posing, Scheme } from '../../../solvers/scheme.js';
import { hasDirichletWall } from '../../../numerics/walls.js';
import type { Formulas } from '../../planning/case.generated.js';
import type { Locate } from '../../planning/document.js';
import { digestOf } from '../../planning/experiment.js';
import { readMethod, type Method } from './reading/method.js';
import { checkSources } from './reading/system.js';
import { typedStepper } from './solving/stepper.js';
import { typeset } from './typeset.js';

export function typedScheme(spec: Formulas, at: Locate): Scheme {
  const spectral = spec.space !== 'differences';
  // The runs of a check mostly differ in their grid, steps and initial state alone.
  let last: { names: Posing['names']; key: string; method: Method } | undefined;
  const methodOf = (posing: Posing): Method => {
    const { names, sources, walls, exact, domain } = posing;
    const key = [sources, exact ?? {}, hasDirichletWall(domain) ? walls : {}]
      .map((functions) => Object.values(functions).map(({ id }) => id))
      .join(';');
    if (!last || last.names !== names || last.key !== key) last = { names, key, method: readMethod(spec, posing, at) };
    return last.method;
  };
  return {
    id: `formulas/${spec.name ?? digestOf(spec).slice(0, 6)}`,
    title: spectral ? 'Fourier and cosine modes' : 'second-order finite differences',
    formulas: typeset(spec, at),
    boundaries: ['periodic', 'no-flux', 'dirichlet'],
    ends: ['no-flux', 'dirichlet'],
    validate(posing) {
      const method = methodOf(posing);
      for (const key of ['step', 'start'] as const) at([key], () => method[key] && checkSources(method[key], posing));
    },
    create: (problem) => typedStepper(methodOf(problem), problem, spectral),
  };
}
