/** A solution at a few hundred places and times, on which any expression of the model is cheap to evaluate. */
import { evaluate } from '../../numerics/expression/evaluate.js';
import type { Expr } from '../../numerics/expression/graph.js';
import { dot } from '../../numerics/linear/vectors.js';
import { normalSymbol } from '../../numerics/walls.js';
import { probesOf } from '../adequacy.js';
import { withSolution } from '../integrals.js';
import type { Functions, Names } from '../names.js';

const POINTS = 512;
/** The golden ratio spreads any run of whole numbers evenly. */
const spread = (i: number, stride = 0.6180339887498949): number => (0.5 + i * stride) % 1;

export const rootMeanSquare = (values: Float64Array): number => Math.sqrt(dot(values, values) / values.length);

export class Survey {
  private readonly variables: Map<string, Float64Array>;
  private readonly leaves = new Map<Expr, Float64Array>();

  constructor(
    readonly names: Names,
    private readonly exact: Functions,
    end: number,
    private readonly count = POINTS,
  ) {
    const { coordinates, normals = [] } = probesOf(names.domain);
    const all = coordinates[0].length;
    // The probes of a shape come row by row.
    const places = Array.from({ length: count }, (_, i) =>
      names.domain.shape ? Math.floor(all * spread(i, Math.SQRT2)) : i,
    );
    const picked = (values: Float64Array): Float64Array => Float64Array.from(places, (place) => values[place]);
    this.variables = new Map([
      ['t', Float64Array.from(places, (_, i) => end * spread(i))],
      ...coordinates.map((values, k) => [names.axes[k], picked(values)] as const),
      ...normals.map((values, k) => [normalSymbol(names.axes[k]).name, picked(values)] as const),
    ]);
  }

  values(expr: Expr): Float64Array {
    return evaluate(
      expr,
      this.count,
      (leaf) => (leaf.op === 'symbol' && this.variables.get(leaf.name)) || this.known(leaf),
    );
  }

  size(expr: Expr): number {
    return rootMeanSquare(this.values(expr));
  }

  /** A field, a derivative of one, or an integral. */
  private known(leaf: Expr): Float64Array {
    if (!this.leaves.has(leaf)) {
      const formula = withSolution(leaf, this.names, this.exact);
      this.leaves.set(
        leaf,
        evaluate(formula, this.count, ({ name }) => this.variables.get(name)),
      );
    }
    return this.leaves.get(leaf)!;
  }
}
