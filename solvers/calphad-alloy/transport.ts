/**
 * The rate of the overall composition, (29) and (30), from fluxes on the faces:
 *
 *   dc/dt = div(sum_a phi_a D_a grad c_a + sum_s J_s)
 *   J_s = delta / pi (c_L - c_s) sqrt(phi_L phi_s) dphi_L/dt grad(phi_L - phi_s) / |grad(phi_L - phi_s)|
 *
 * The current has the right sign only with the liquid as the paper's first phase, and is left out between solids.
 */
import { derivative, withFields } from '../../numerics/expression/derivative.js';
import { add, isConstant, mul, sum, type Expr } from '../../numerics/expression/graph.js';
import { formula } from '../../numerics/expression/lower.js';
import { divergence, type Face } from '../../numerics/grid/faces.js';
import { ghostFiller } from '../../numerics/grid/ghosts.js';
import type { CellArray } from '../../numerics/kernel/lattice.js';
import type { Alloy } from './alloy.js';
import { normalOn } from './interfaces.js';

/** Returns a function that stores diffusion and `sources` in `alloy.transport`. */
export function diffusion(alloy: Alloy, sources: readonly Expr[]): () => void {
  const { grid, phases, problem } = alloy;
  const varying = [...new Set(phases.flatMap(({ diffusivity }) => diffusivity.flat()))].filter(
    (entry) => !isConstant(entry),
  );
  const arrays = new Map(varying.map((entry) => [entry, grid.array()]));
  const fillers = varying.map((entry) => ghostFiller(grid, { value: withFields(entry, problem.walls) }));
  const store = [...arrays].map(([entry, array]): [CellArray, Expr] => [array, alloy.onArrays(entry)]);
  const tabulate = store.length ? grid.kernel({ store }) : undefined;
  const onFace = (face: Face, entry: Expr): Expr => (arrays.has(entry) ? face.mean(arrays.get(entry)!) : entry);
  const flux = (face: Face, i: number): Expr =>
    sum(
      phases.map(({ phi, c, diffusivity }) =>
        mul(face.mean(phi), sum(diffusivity[i].map((entry, j) => mul(onFace(face, entry), face.slope(c[j]))))),
      ),
    );
  const diffuse = grid.kernel({
    store: alloy.transport.map((array, i) => [
      array,
      add(
        divergence(grid, (face) => flux(face, i)),
        sources[i],
      ),
    ]),
  });
  return () => {
    tabulate?.();
    for (let k = 0; k < store.length; k++) fillers[k](store[k][0]);
    diffuse();
  };
}

/** Returns a function that adds the current to `alloy.transport`, once the rate of the liquid is known. */
export function antitrapping(alloy: Alloy): (() => void) | undefined {
  const { grid, liquid, problem } = alloy;
  const strength = (problem.number('antitrapping') * problem.number('width')) / Math.PI;
  if (!strength) return undefined;
  // It vanishes on a face unless both phases are there, and then the cells on both sides are in the band.
  const current = (face: Face, i: number): Expr =>
    sum(
      alloy.solids.map((solid) => {
        const { across, inverse } = normalOn(face, [solid, liquid]);
        return formula('strength * rate * sqrt(abs(liquid * solid) * inverse) * across * (outer - inner)', {
          strength,
          rate: face.mean(alloy.melting),
          liquid: face.mean(liquid.phi),
          solid: face.mean(solid.phi),
          inverse,
          across: across[face.axis],
          outer: face.mean(liquid.c[i]),
          inner: face.mean(solid.c[i]),
        });
      }),
    );
  const fillRate = ghostFiller(grid, { value: derivative(liquid.wall, 't') });
  const addCurrent = grid.kernel({
    store: alloy.transport.map((array, i) => [
      array,
      add(
        array.expr,
        divergence(grid, (face) => current(face, i)),
      ),
    ]),
    where: alloy.band,
  });
  return () => {
    fillRate(alloy.melting);
    addCurrent();
  };
}
