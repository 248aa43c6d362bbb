/**
 * Nonlinear convex splitting: Gu and Zhou (3.12) with the splitting (4.7), on finite differences.
 *
 *   (u' - u) / dt = -G_h (f'(u') + a u' - kappa lap_h u' - a u)
 *
 * With f + a u^2 / 2 convex (a = 1 for the usual double well) the energy falls at any dt. Divided by G, the step is
 * the minimum of a strictly convex functional. Damped Newton finds it, with conjugate gradients in the eigenbasis,
 * preconditioned by the Hessian with f'' + a replaced by its mean.
 */
import { formula } from '../../numerics/expression/lower.js';
import { conjugateGradient } from '../../numerics/linear/conjugate-gradient.js';
import type { GridMethod } from '../shared/grid-stepper.js';
import { GU_AND_ZHOU } from './convex-splitting.js';
import { DiagonalFlow } from './diagonal-flow.js';
import { forBothModels, type Flow } from './model.js';

/** On the preconditioned residual, relative to the size of u. */
const TOLERANCE = 1e-14;
/** Round-off may stop the residual from falling further; above this, that counts as a failure. */
const ACCEPTABLE = 1e-9;
const MAX_ITERATIONS = 100;

function build(flow: Flow): GridMethod {
  const { grid, potential, problem } = flow;
  const diagonal = new DiagonalFlow(flow, 'finite-difference');
  const { u, modes, transform } = diagonal;
  const a = Number(problem.options.concavity ?? Math.max(0, -potential.bounds(2, u)[0]));
  const [old, oldModes, residual, correction, curvature] = Array.from({ length: 5 }, () => grid.array());
  const [meanCurvature, stride] = [grid.scalar(), grid.scalar()];
  const source = diagonal.spectrumOf(problem.sources.u);
  const force = diagonal.spectrumOf(formula('slope + a * (u - old)', { slope: potential.at(u, 1), a, u, old }));
  const names = { source, force, oldModes, residual, correction, meanCurvature, stride };
  // Where G is zero (the mean of a conserved field) a mode is not an unknown: the source alone moves it.
  const free = (text: string): string => `G > 0 ? ${text} : 0`;
  const preconditioner = diagonal.symbol(free('1 / (1 / (dt * G) + K + meanCurvature)'), names);

  const begin = grid.kernel({
    store: [
      [old, u],
      [oldModes, modes],
      [modes, diagonal.symbol('G > 0 ? modes : modes + dt * source', names)],
    ],
  });
  const convex = formula('max(0, second + a)', { second: potential.at(u, 2), a });
  const linearise = grid.kernel({ store: [[curvature, convex]], sum: [convex] });
  const defect = diagonal.symbol(free('(modes - oldModes - dt * source) / (dt * G) + K * modes + force'), names);
  const storeResidual = grid.kernel({ store: [[residual, defect]] });
  const measure = grid.kernel({
    sum: ['(P * residual)^2', 'modes^2', 'abs(residual * (modes - oldModes))'].map((text) =>
      diagonal.symbol(text, { ...names, P: preconditioner }),
    ),
  });
  const move = grid.kernel({ store: [[modes, diagonal.symbol('modes - stride * correction', names)]] });
  const solve = conjugateGradient(
    grid,
    { unknown: correction, rightSide: residual, preconditioner },
    (direction, image) => {
      const scale = grid.kernel({ store: [[image, formula('curvature * image', { curvature, image })]] });
      const finish = grid.kernel({
        store: [[image, diagonal.symbol(free('(1 / (dt * G) + K) * direction + image'), { direction, image })]],
      });
      return () => {
        transform.inverse(direction, image);
        scale();
        transform.forward(image, image);
        finish();
      };
    },
  );

  function residualAfter(length: number, time: number): number {
    stride.value = length;
    if (length) move();
    transform.inverse(modes, u);
    force.update(time);
    storeResidual();
    return Math.sqrt(measure()[0]);
  }

  /** Moves along the Newton direction as far as lowers the residual below `from`. False if no distance does. */
  function descend(from: number, time: number): boolean {
    let [length, reached] = [1, residualAfter(1, time)];
    while (!(reached < from) && length > 2 ** -30) reached = residualAfter(-(length /= 2), time);
    return reached < from;
  }

  const method = diagonal.method((time) => {
    source.update(time + diagonal.dt.value);
    begin();
    residualAfter(0, time);
    for (let iteration = 0; ; iteration++) {
      meanCurvature.value = linearise()[0] / grid.size;
      const totals = measure();
      const size = Math.sqrt(totals[0]);
      const relative = size && size / Math.sqrt(totals[1]);
      if (relative <= TOLERANCE) return;
      solve(Math.max(1e-6, Math.min(0.01, relative)), 200);
      if (iteration < MAX_ITERATIONS && descend(size, time)) continue;
      if (relative <= ACCEPTABLE) return;
      throw new Error(`Newton's method stalled at a relative residual of ${relative.toPrecision(2)}`);
    }
  });
  // An unsolved residual r adds (r, u' - u) to the change in energy.
  return { ...method, uncertainty: (name) => (name === 'energy' ? measure()[2] * grid.cellVolume : 0) };
}

export const convexSplittingNonlinear = forBothModels(
  'convex-splitting-nonlinear',
  {
    title: 'Nonlinear convex splitting, second-order finite differences',
    source: `${GU_AND_ZHOU}, (3.12) and (4.7)`,
    options: {
      concavity: { description: "a; by default the largest -f'' over the wells and the initial values", min: 0 },
    },
  },
  build,
);
