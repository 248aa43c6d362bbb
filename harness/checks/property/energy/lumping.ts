/** Elements with a lumped mass matrix lower an energy whose potential is taken at the nodes. */
import type { Expr } from '../../../../numerics/expression/graph.js';
import { asHeld, sample } from '../../../../numerics/mesh.js';
import { weightedSum } from '../../../../numerics/norms.js';
import { usesNormal } from '../../../../numerics/walls.js';
import type { Snapshot } from '../trial.js';
import { orderOf, type Quadrature } from './quadrature.js';

/** What it adds to an energy to interpolate the part of its density that has no gradients. Undefined but for elements. */
export function lumping(
  density: Expr,
  { fields, time }: Snapshot,
  leaves: Expr[],
  { mesh, weights, valuesOf, interpolate }: Quadrature,
): number | undefined {
  if (!interpolate || !leaves.every(({ name }) => fields[name].nodal) || usesNormal(density)) return undefined;
  const flat = (values: (leaf: Expr) => Float64Array) => (leaf: Expr) =>
    orderOf(leaf) ? new Float64Array(values(leaves[0]).length) : values(leaf);
  const nodes = asHeld(fields[leaves[0].name]).mesh;
  const atNodes = sample(
    density,
    nodes,
    time,
    flat(({ name }) => fields[name].nodal!),
  );
  return weightedSum(weights, interpolate(atNodes)) - weightedSum(weights, sample(density, mesh, time, flat(valuesOf)));
}
