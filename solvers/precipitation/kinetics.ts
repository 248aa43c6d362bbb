/** What drives the size distribution: a growth rate that the case prescribes, or the thermodynamics of an alloy. */
import { assign } from '../../numerics/expression/graph.js';
import { scalar } from '../../numerics/expression/lower.js';
import { FUNCTIONS } from '../../numerics/expression/operations.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { PointLattice } from '../../numerics/kernel/point-lattice.js';
import type { Observation, Problem } from '../scheme.js';
import type { Carried } from '../shared/stateful-stepper.js';
import { Alloy, type Matrix } from './alloy.js';
import { GrowthLaw } from './growth.js';
import type { Moments } from './transport.js';

interface Kinetics {
  /** On the faces of the cells: the velocity `v`, and whatever comes with it. */
  fields: Record<string, CellArray>;
  state: Record<string, Carried>;
  /** Brings the velocity up to these moments. Returns false if it was close enough to be left alone. */
  update(moments: Moments, time: number): boolean;
  /** Writes the mean of j in each cell, as of the last update. Returns its integral. */
  nucleate(target: CellArray): number;
  /** A bound on the rate at which the matrix settles around these particles. An explicit step must resolve it. */
  relaxation(moments: Moments): number;
  observe(moments: Moments): Observation;
}

export function prescribedKinetics(problem: Problem, faces: PointLattice): Kinetics {
  const [v, number, radii, fraction] = [faces.array(), faces.scalar(), faces.scalar(), faces.scalar()];
  const symbols = { number: number.expr, radii: radii.expr, fraction: fraction.expr };
  const compute = faces.kernel({ store: [[v, assign(scalar(problem.parameters.growth), symbols)]] });
  return {
    fields: { v },
    state: {},
    update(moments, time) {
      [number.value, radii.value, fraction.value] = [moments.number, moments.radii, moments.fraction];
      faces.time.value = time;
      compute();
      return true;
    },
    nucleate: () => 0,
    relaxation: () => 0,
    observe: () => ({}),
  };
}

/** (3.77), integrated over each cell as in (3.80). */
function depositor(problem: Problem, grid: Grid): (matrix: Matrix, target: CellArray) => number {
  const [spread, cutoff] = ['spread', 'cutoff'].map((name) => problem.number(name));
  const [{ min }, h] = [grid.domain[0], grid.spacing[0]];
  return ({ criticalRadius, nucleationRate }, { data }) => {
    data.fill(0);
    if (!nucleationRate) return 0;
    const scale = nucleationRate / FUNCTIONS.erf(cutoff / spread);
    const below = (face: number): number =>
      scale * FUNCTIONS.erf(Math.max(0, Math.min(cutoff, min + face * h - criticalRadius)) / spread);
    const first = Math.max(0, Math.floor((criticalRadius - min) / h));
    const end = Math.min(grid.size, Math.ceil((criticalRadius + cutoff - min) / h));
    const start = below(first);
    let reached = start;
    for (let cell = first; cell < end; cell++) {
      const next = below(cell + 1);
      data[grid.origin + cell] = Math.max(0, next - reached) / h;
      reached = next;
    }
    return reached - start;
  };
}

function requireRoom(problem: Problem, { criticalRadius, nucleationRate }: Matrix): void {
  const [{ min, max }, largest] = [problem.domain[0], criticalRadius + problem.number('cutoff')];
  // A manufactured solution may keep the jump of j off the grid on purpose.
  if (!nucleationRate || problem.exact || (criticalRadius > min && largest < max)) return;
  const [from, to] = [criticalRadius, largest].map((radius) => radius.toPrecision(3));
  throw new InputError(`nuclei form at radii from ${from} to ${to}: the domain must hold those, or "sites" be 0`);
}

export function alloyKinetics(problem: Problem, faces: PointLattice, grid: Grid, initial: Moments): Kinetics {
  const alloy = new Alloy(problem);
  let known = { fraction: initial.fraction, matrix: alloy.matrixAt(initial.fraction) };
  requireRoom(problem, known.matrix);
  const [v, deposit, refresh] = [faces.array(), depositor(problem, grid), Number(problem.options.refresh)];
  const law = new GrowthLaw(faces, v, alloy, problem, known.matrix);
  /** The fraction that the rates belong to. */
  const solved = { value: NaN };
  const matrixAt = (fraction: number): Matrix =>
    (known = known.fraction === fraction ? known : { fraction, matrix: alloy.matrixAt(fraction) }).matrix;
  const isClose = (fraction: number): boolean =>
    matrixAt(solved.value).composition.every(
      (share, k) =>
        Math.abs((fraction - solved.value) * (alloy.precipitate[k] - share)) < refresh * share * (1 - fraction),
    );
  return {
    fields: { v, ...Object.fromEntries(law.surface.map((array, k) => [`c${k + 1}`, array])) },
    state: { solved },
    update({ fraction }, time) {
      if (refresh && !Number.isNaN(solved.value) && isClose(fraction)) return false;
      faces.time.value = time;
      law.solve(matrixAt((solved.value = fraction)));
      return true;
    },
    nucleate: (target) => deposit(matrixAt(solved.value), target),
    relaxation({ radii, fraction }) {
      let largest = 0;
      for (const row of matrixAt(solved.value).diffusivity)
        largest = Math.max(
          largest,
          row.reduce((total, entry) => total + Math.abs(entry), 0),
        );
      return (4 * Math.PI * radii * largest) / (1 - fraction);
    },
    observe({ fraction }) {
      const { composition, diffusivity, drivingForce, criticalRadius, zeldovich, nucleationRate } = matrixAt(fraction);
      return {
        driving_force: drivingForce,
        critical_radius: criticalRadius,
        zeldovich,
        nucleation_rate: nucleationRate,
        ...Object.fromEntries(composition.map((share, k) => [`matrix${k + 1}`, share])),
        ...Object.fromEntries(diffusivity.flatMap((row, k) => row.map((entry, j) => [`D${k + 1}${j + 1}`, entry]))),
      };
    },
  };
}
