/**
 * The one-sided model on the grids of Fig. 8 of Folch and Plapp, in a box that follows the front.
 *
 * The phases live on a fine grid at the bottom of the domain; one-sided.ts has the discrete equations. Above it only mu
 * is kept, on ever coarser grids. The paper moves the box with the isotherms; this one moves with the foremost solid, so
 * that it serves isothermal growth too. Fields are given at the fine spacing, in the coordinates of the box.
 */
import { centresOf, lengthOf } from '../../numerics/domain.js';
import { ZERO } from '../../numerics/expression/graph.js';
import { Grid } from '../../numerics/grid/grid.js';
import { Hierarchy } from '../../numerics/grid/hierarchy.js';
import { slide, STRIDE } from '../../numerics/grid/moving-frame.js';
import { InputError } from '../../numerics/input-error.js';
import { Workspace } from '../../numerics/kernel/workspace.js';
import { sample, type Field, type GridMesh } from '../../numerics/mesh.js';
import type { Problem, Scheme, Stepper } from '../scheme.js';
import { statefulStepper } from '../shared/stateful-stepper.js';
import { FOLCH, oneSidedModel } from './model.js';
import { OneSided } from './one-sided.js';
import { bandOption, TILT } from './phases.js';

/** In units of W: at this distance a front's tail is below 1e-7. */
const TAIL = 12;

/** Counts of rows: behind the foremost solid, in the fine grid, in each coarser grid, and in the line. */
function layoutOf({ domain, cells, options, number }: Problem): Record<'behind' | 'fine' | 'coarse' | 'line', number> {
  if (domain[1].boundary !== 'no-flux') throw new InputError('eutectic/multiscale needs no-flux walls in y');
  if (cells.some((count) => count % 4) || cells[0] < 8)
    throw new InputError(
      `the coarsest grid needs counts of cells that are multiples of 4, and 8 or more, not ${cells.join(' x ')}`,
    );
  const [tail, relief, h] = [TAIL * number('width'), lengthOf(domain[0]) / 2, lengthOf(domain[1]) / cells[1]];
  const [behind, coarse] = [options.behind ?? tail + relief, options.ahead ?? Math.max(tail, relief)].map(
    (length) => 4 * Math.ceil((length as number) / (4 * h) - 1e-9),
  );
  const line = (cells[1] - behind - 7 * coarse) / 4;
  if (line < 2)
    throw new InputError(
      `the grids need a domain at least ${((behind + 7 * coarse + 8) * h).toPrecision(3)} high: raise it, or lower the options "behind" and "ahead"`,
    );
  return { behind, fine: behind + coarse, coarse, line };
}

function create(problem: Problem): Stepper {
  const { domain, cells, initial, sources } = problem;
  const rows = layoutOf(problem);
  const mesh: GridMesh = { kind: 'grid', axes: domain.map((axis, k) => centresOf(axis, cells[k])) };
  const edge: GridMesh = { kind: 'grid', axes: [mesh.axes[0], mesh.axes[1].subarray(rows.fine - 1, rows.fine)] };
  if ([initial.p_alpha, initial.p_beta].some((p) => sample(p, edge).some((value) => Math.abs(value) > 0.01)))
    throw new InputError(
      `the initial solid reaches y = ${edge.axes[1][0].toPrecision(3)}, the top of the fine grid: lower it, or raise "behind"`,
    );

  const top = domain[1].min + (lengthOf(domain[1]) * rows.fine) / cells[1];
  const grid = new Grid(new Workspace(problem.threads), [domain[0], { ...domain[1], max: top }], [cells[0], rows.fine]);
  const offset = grid.scalar();
  const core = new OneSided(problem, grid, offset);
  const { solids, mu, band } = core;
  const diffusion = { diffusivity: core.material.diffusivity, initial: initial.mu, source: sources.mu };
  const far = new Hierarchy(grid, mu, rows.coarse, rows.line, diffusion);
  const prepare = (time: number): void => {
    core.prepare(time);
    far.connect();
  };
  const hasArrived = (): boolean => {
    const [alpha, beta, start] = [solids[0].data, solids[1].data, grid.indexOf(0, rows.behind)];
    for (let at = start; at < start + cells[0]; at++) if (alpha[at] + beta[at] > 0.5) return true;
    return false;
  };
  const move = (time: number): void => {
    if (Object.values(sources).some((source) => source !== ZERO))
      throw new InputError('a manufactured solution is stated in a fixed box, so its solid must stay below "behind"');
    far.advance();
    for (const p of solids) slide(grid, p, 1, STRIDE, () => 0);
    offset.value += STRIDE * grid.spacing[1];
    band.reset();
    prepare(time);
  };

  const fields = (time: number): Record<string, Field> => {
    prepare(time);
    const [p_alpha, p_beta] = solids.map((p) => {
      const values = new Float64Array(cells[0] * cells[1]);
      values.set(p.read());
      return { mesh, values };
    });
    return { p_alpha, p_beta, mu: { mesh, values: far.read() } };
  };
  return statefulStepper(
    grid.workspace,
    {
      step(dt, time) {
        prepare(time);
        if (hasArrived()) move(time);
        core.step(dt);
        far.step(dt, time);
      },
      observe(time) {
        const near = core.observe(time, offset.value);
        return { ...near, solute: near.solute + far.total() };
      },
    },
    { p_alpha: solids[0], p_beta: solids[1], mu, offset, ...band.state, ...far.state },
    fields,
  );
}

export const multiscale: Scheme = {
  id: 'eutectic/multiscale',
  title: 'The one-sided model on coarsening grids, in a moving box',
  source: `${FOLCH}, section IV A`,
  model: oneSidedModel,
  options: {
    tilt: TILT,
    band: bandOption(1e-5),
    behind: {
      description: "length kept behind the foremost solid; 12 W and half the box's width by default",
      above: 0,
    },
    ahead: {
      description: 'length of the fine grid ahead of it, d of Fig. 8; the larger of those two by default',
      above: 0,
    },
  },
  dimensions: [2],
  boundaries: ['periodic', 'no-flux'],
  create,
};
