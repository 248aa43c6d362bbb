/**
 * The iterative minimisation formulation, Gu and Zhou (3.1), as a stepper. A step is one inner iteration. When a cycle
 * ends, the state becomes the anchor of the next and its lowest mode is found.
 */
import { ZERO } from '../../numerics/expression/graph.js';
import { scalar } from '../../numerics/expression/lower.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { InputError } from '../../numerics/input-error.js';
import type { OptionSpec, Problem, Scheme } from '../scheme.js';
import { gridStepper, type GridMethod } from '../shared/grid-stepper.js';
import { Auxiliary } from './auxiliary.js';
import { innerIteration, type InnerScheme } from './inner-iteration.js';
import { Landscape, unfolded } from './landscape.js';
import { MinMode } from './min-mode.js';
import { saddle } from './model.js';

const PAPER =
  'Gu and Zhou, Convex splitting method for the calculation of transition states of energy functional (2017)';

const OPTIONS: Record<string, OptionSpec> = {
  iterations: { description: 'inner iterations in a cycle', default: 100, min: 1 },
  tolerance: { description: 'a cycle ends early once the gradient of L is below this', default: 0, min: 0 },
  eigenvalues: { description: 'how many of the lowest eigenvalues to report', default: 0, min: 0, max: 12 },
  angle: {
    description: 'a mode within this many degrees of a translation is passed over',
    default: 25,
    min: 0,
    max: 89,
  },
  cycles: { description: 'after this many cycles the search turns into plain descent; by default never', min: 0 },
  push: { description: 'the multiple of the mode that is added to the state when the descent begins', default: 0 },
};

function wholeOption({ options }: Problem, name: string): number {
  const value = Number(options[name] ?? Infinity);
  if (value !== Math.floor(value)) throw new InputError(`the option "${name}" must be a whole number, not ${value}`);
  return value;
}

/** Takes the anchor and the mode from the parameters, if they give a mode. */
function prescribe({ landscape, anchor, mode }: Auxiliary): boolean {
  const { problem, grid, weight } = landscape;
  const [w, frozen] = [problem.parameters.w, problem.parameters.anchor].map(scalar);
  if (w === ZERO && frozen !== ZERO) throw new InputError('the parameter "anchor" goes with a prescribed mode, "w"');
  if (w === ZERO) return false;
  anchor.sample(frozen);
  const { modes } = mode.sample(w);
  const sums = ['G * modes^2', 'G > 0 ? modes^2 : 0', 'modes^2'].map((text) => landscape.formula(text, { modes }));
  const [squares, free, all] = grid.kernel({ sum: sums })();
  const size = Math.sqrt(weight * squares);
  if (!(free > Number.EPSILON * all)) throw new InputError('in the H^-1 metric the parameter "w" must not be constant');
  grid.kernel({ store: [[modes, landscape.formula('G * modes / size', { modes, size })]] })();
  mode.fromModes();
  return true;
}

function search(problem: Problem, grid: Grid, scheme: InnerScheme): GridMethod {
  const landscape = new Landscape(problem, grid);
  const auxiliary = new Auxiliary(landscape);
  const { phi, anchor, mode, gradient } = auxiliary;
  const [length, count, climbs] = ['iterations', 'eigenvalues', 'cycles'].map((name) => wholeOption(problem, name));
  const [tolerance, angle, push] = ['tolerance', 'angle', 'push'].map((name) => Number(problem.options[name]));
  const prescribed = prescribe(auxiliary);
  const minMode = new MinMode(landscape, anchor, mode);
  const iterate = innerIteration(auxiliary, scheme);
  const [cycles, iterations, inner, increment, force, curvature] = Array.from({ length: 6 }, () => grid.scalar());
  const eigenvalues = Array.from({ length: count }, () => grid.scalar());
  const spectrum = Object.fromEntries(eigenvalues.map((value, k) => [`eigenvalue_${k + 1}`, value]));
  const reported = { cycles, iterations, increment, force, curvature, ...spectrum };
  const displace = grid.kernel({
    store: [[phi.modes, landscape.formula('modes + push * v', { modes: phi.modes, push, v: mode.modes })]],
  });
  const descending = (): boolean => !prescribed && cycles.value >= climbs;

  function beginCycle(): void {
    inner.value = 0;
    anchor.copy(phi);
    force.value = auxiliary.force();
    const turning = cycles.value === climbs && push !== 0;
    // A run that has diverged goes on as NaN, for the caller to see.
    if (!Number.isFinite(force.value)) for (const each of [curvature, ...eigenvalues]) each.value = NaN;
    else if (!descending() || turning || count) {
      const rotation = minMode.rotate(count, angle);
      curvature.value = rotation.curvature;
      rotation.eigenvalues.forEach((value, k) => (eigenvalues[k].value = value));
    }
    if (turning) {
      displace();
      phi.fromModes();
    }
    if (descending()) for (const array of [mode.modes, mode.values]) array.data.fill(0);
  }

  if (prescribed) force.value = auxiliary.force();
  else beginCycle();
  auxiliary.differentiate();
  increment.value = auxiliary.totals().residual;
  const forms = Object.entries({ phi, anchor, mode }).flatMap(([name, { values, modes }]) => [
    [name, values],
    [`${name}.modes`, modes],
  ]);

  return {
    fields: {},
    outputs: () => ({ phi: landscape.field(phi.values), ...(climbs > 0 && { mode: landscape.field(mode.values) }) }),
    state: { ...Object.fromEntries(forms), gradient, inner, ...reported },
    step(size, time) {
      increment.value = iterate(size, time);
      iterations.value++;
      if (prescribed) return;
      if (++inner.value < length && !(tolerance && auxiliary.totals().residual <= tolerance)) return;
      cycles.value++;
      beginCycle();
      auxiliary.differentiate();
    },
    observe() {
      const { energy, auxiliary: modified, mass, residual } = auxiliary.totals();
      const numbers = Object.fromEntries(Object.entries(reported).map(([name, { value }]) => [name, value]));
      return { energy, modified_energy: descending() ? energy : modified, mass, residual, ...numbers };
    },
  };
}

export function saddleScheme(
  name: string,
  about: Pick<Scheme, 'title' | 'options'>,
  equations: string,
  inner: InnerScheme,
): Scheme {
  return {
    id: `saddle/${name}`,
    title: about.title,
    source: `${PAPER}, ${equations}`,
    model: saddle,
    functional: 'the auxiliary functional of a cycle',
    options: { ...OPTIONS, ...about.options },
    boundaries: ['periodic', 'no-flux'],
    dimensions: [1, 2],
    create: (problem) => gridStepper(unfolded(problem), (grid) => search(problem, grid, inner), 'nodes'),
  };
}
