/** Integrals, norms and linear combinations of fields. */
import { countOf, type Domain } from './domain.js';
import { weightsOf, type Field, type GridMesh } from './mesh.js';

export type Norm = 'L1' | 'L2' | 'Linf' | 'H1';

/** The sum of weights[i] * values[i], with Neumaier's compensation so that it adds no round-off of its own. */
export function weightedSum(weights: Float64Array, values: Float64Array): number {
  let [total, lost] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    const term = weights[i] * values[i];
    const next = total + term;
    lost += Math.abs(total) >= Math.abs(term) ? total - next + term : term - next + total;
    total = next;
  }
  return total + lost;
}

/** NaN if any value is. */
export function extremes(values: ArrayLike<number>): [min: number, max: number] {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    min = Math.min(min, values[i]);
    max = Math.max(max, values[i]);
  }
  return [min, max];
}

export function maxAbs(values: ArrayLike<number>): number {
  const [min, max] = extremes(values);
  return Math.max(-min, max, 0);
}

/** The difference quotient from each point to the next along `axis`; the last point repeats its neighbour's. */
function differences(mesh: GridMesh, values: Float64Array, axis: number): Float64Array {
  const points = mesh.axes[axis];
  const run = countOf(mesh.axes.slice(0, axis).map((earlier) => earlier.length));
  return values.map((_, at) => {
    const i = Math.floor(at / run) % points.length;
    if (points.length === 1) return 0;
    const [from, index] = i + 1 < points.length ? [at, i] : [at - run, i - 1];
    return (values[from + run] - values[from]) / (points[index + 1] - points[index]);
  });
}

export function gradientOf({ mesh, values, gradient }: Field): readonly Float64Array[] | undefined {
  return gradient ?? (mesh.kind === 'grid' ? mesh.axes.map((_, axis) => differences(mesh, values, axis)) : undefined);
}

/** L1, L2 and H1 are integrals over the domain, not means. H1 is NaN for scattered points without a gradient. */
export function normOf(field: Field, norm: Norm, domain: Domain): number {
  if (norm === 'Linf') return maxAbs(field.values);
  if (norm === 'L1') return weightedSum(weightsOf(field.mesh, domain), field.values.map(Math.abs));
  const gradient = norm === 'H1' ? gradientOf(field) : [];
  if (!gradient) return NaN;
  const weights = weightsOf(field.mesh, domain);
  const squares = [field.values, ...gradient].map((part) =>
    weightedSum(
      weights,
      part.map((value) => value * value),
    ),
  );
  return Math.sqrt(squares.reduce((a, b) => a + b));
}

/** The sum of factor * field over fields on one mesh. */
export function combine(...terms: [factor: number, field: Field][]): Field {
  const total = (pick: (field: Field) => Float64Array): Float64Array => {
    const result = new Float64Array(terms[0][1].values.length);
    for (const [factor, field] of terms) {
      const values = pick(field);
      for (let i = 0; i < result.length; i++) result[i] += factor * values[i];
    }
    return result;
  };
  const { mesh, gradient } = terms[0][1];
  const complete = terms.every(([, field]) => field.gradient);
  return {
    mesh,
    values: total((field) => field.values),
    gradient: complete ? gradient!.map((_, axis) => total((field) => field.gradient![axis])) : undefined,
  };
}
