/** One cell at a time: the isoparametric map, and a function on it, as polynomials in the reference coordinates. */
import type { CellBlock } from './cell-mesh.js';
import type { CellElement, Point } from './reference.js';

/** A value and its derivatives in three reference coordinates. */
const JET = 4;

const raised = (base: number, power: number): number => (power === 0 ? 1 : power === 1 ? base : base * base);
const slopeOf = (base: number, power: number): number => (power === 2 ? 2 * base : power);

/** The jet of each monomial of the element at a point. */
export function monomialsAt(
  { powers }: CellElement,
  point: Point,
  jets: Float64Array = new Float64Array(JET * powers.length),
): Float64Array {
  const [r, s = 0, t = 0] = point;
  for (let m = 0; m < powers.length; m++) {
    const [i, j = 0, k = 0] = powers[m];
    const [a, b, c] = [raised(r, i), raised(s, j), raised(t, k)];
    jets[JET * m] = a * b * c;
    jets[JET * m + 1] = slopeOf(r, i) * b * c;
    jets[JET * m + 2] = a * slopeOf(s, j) * c;
    jets[JET * m + 3] = a * b * slopeOf(t, k);
  }
  return jets;
}

export class Patch {
  /** Of the map, at the last point. */
  determinant = 0;
  private readonly size: number;
  private readonly dimension: number;
  private readonly coefficients: Float64Array;
  private readonly jets: Float64Array;
  /** The derivative of reference coordinate k along axis a is at 3 k + a. */
  private readonly inverse = new Float64Array(9);
  private cell = -1;

  /** `arrays` hold values at the nodes: the coordinates, and after them any functions. */
  constructor(
    readonly block: CellBlock,
    private readonly arrays: readonly Float64Array[],
  ) {
    this.size = block.element.nodes.length;
    this.dimension = block.element.dimension;
    this.coefficients = new Float64Array(arrays.length * this.size);
    this.jets = new Float64Array(arrays.length * JET);
  }

  load(cell: number): void {
    if (cell === this.cell) return;
    const { size, coefficients, arrays } = this;
    const { nodes, element } = this.block;
    this.cell = cell;
    for (let i = 0; i < coefficients.length; i++) coefficients[i] = 0;
    for (let a = 0; a < arrays.length; a++) {
      // Taken from the first node, which is the origin, so that a small cell keeps its digits.
      const origin = (coefficients[a * size] = arrays[a][nodes[cell * size]]);
      for (let i = 1; i < size; i++) {
        const rise = arrays[a][nodes[cell * size + i]] - origin;
        const shape = element.shapes[i];
        for (let m = 1; m < size; m++) coefficients[a * size + m] += rise * shape[m];
      }
    }
  }

  /** Goes to the point of the loaded cell that has these monomials. */
  visit(monomials: Float64Array): void {
    const { size, coefficients, jets } = this;
    for (let a = 0; a < this.arrays.length; a++) {
      let value = 0;
      let dr = 0;
      let ds = 0;
      let dt = 0;
      for (let m = size - 1; m >= 0; m--) {
        const coefficient = coefficients[a * size + m];
        value += coefficient * monomials[JET * m];
        dr += coefficient * monomials[JET * m + 1];
        ds += coefficient * monomials[JET * m + 2];
        dt += coefficient * monomials[JET * m + 3];
      }
      jets[JET * a] = value;
      jets[JET * a + 1] = dr;
      jets[JET * a + 2] = ds;
      jets[JET * a + 3] = dt;
    }
    this.invert();
  }

  /** The same where the slopes are those of the last point: on a linear simplex. */
  glide(monomials: Float64Array): void {
    const { size, coefficients, jets } = this;
    for (let a = 0; a < this.arrays.length; a++) {
      let value = 0;
      for (let m = size - 1; m >= 0; m--) value += coefficients[a * size + m] * monomials[JET * m];
      jets[JET * a] = value;
    }
  }

  /** By cofactors. Axes that the mesh lacks map to themselves. */
  private invert(): void {
    const { jets, inverse, dimension } = this;
    const a = jets[1];
    const b = jets[2];
    const c = jets[3];
    const d = dimension > 1 ? jets[5] : 0;
    const e = dimension > 1 ? jets[6] : 1;
    const f = dimension > 2 ? jets[7] : 0;
    const g = dimension > 2 ? jets[9] : 0;
    const h = dimension > 2 ? jets[10] : 0;
    const i = dimension > 2 ? jets[11] : 1;
    inverse[0] = e * i - f * h;
    inverse[1] = c * h - b * i;
    inverse[2] = b * f - c * e;
    inverse[3] = f * g - d * i;
    inverse[4] = a * i - c * g;
    inverse[5] = c * d - a * f;
    inverse[6] = d * h - e * g;
    inverse[7] = b * g - a * h;
    inverse[8] = a * e - b * d;
    this.determinant = a * inverse[0] + b * inverse[3] + c * inverse[6];
  }

  value(array: number): number {
    return this.jets[JET * array];
  }

  slope(array: number, axis: number): number {
    const { jets, inverse } = this;
    const at = JET * array;
    const sum = jets[at + 1] * inverse[axis] + jets[at + 2] * inverse[3 + axis] + jets[at + 3] * inverse[6 + axis];
    return sum / this.determinant;
  }

  /** A component of the vector area that `normal` is in the reference cell, by Nanson's formula. */
  area(normal: Point, axis: number): number {
    return Math.sign(this.determinant) * normal.reduce((sum, part, k) => sum + part * this.inverse[3 * k + axis], 0);
  }

  /** The change in reference coordinate `k` that leads to `target`, to first order. */
  stepTo(target: Point, k: number): number {
    let step = 0;
    for (let a = 0; a < this.dimension; a++) step += this.inverse[3 * k + a] * (target[a] - this.value(a));
    return step / this.determinant;
  }
}
