/** Elements with a lumped mass matrix lower an energy whose potential is taken at the nodes. */
import type { Expr } from '../../../../numerics/expression/graph.js';
import { atQuadraturePoints } from '../../../../numerics/fem/cells/integration.js';
import { asHeld, sample, type Field } from '../../../../numerics/mesh.js';
import { weightedSum } from '../../../../numerics/norms.js';
import type { Snapshot } from '../trial.js';

/** What it adds to an energy to interpolate the part of its density that has no gradients. Undefined but for elements. */
export function lumping(density: Expr, { fields, time }: Snapshot, leaves: Expr[]): number | undefined {
  const { mesh } = fields[leaves[0].name];
  if (mesh.kind === 'grid' || !mesh.cells || !leaves.every(({ name }) => fields[name].nodal)) return undefined;
  const potential = (view: (field: Field) => Field): Float64Array =>
    sample(density, view(fields[leaves[0].name]).mesh, time, ({ name, index }) =>
      view(fields[name]).values.map((value) => (index.some(Boolean) ? 0 : value)),
    );
  const interpolated = atQuadraturePoints(mesh.cells.mesh, potential(asHeld)).values;
  return (
    weightedSum(mesh.weights!, interpolated) -
    weightedSum(
      mesh.weights!,
      potential((field) => field),
    )
  );
}
