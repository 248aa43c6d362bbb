/**
 * A Gibbs energy tabulated on a regular grid of compositions, as in section 3 of Heulens et al. Slopes that the table
 * lacks are central differences, (25), and all are interpolated multilinearly. See docs/families/oxide-melt.md for the format.
 */
import { numbersOf, type NumberTable } from '../../formats/table/read.js';
import { InputError } from '../../numerics/input-error.js';

const MAX_NODES = 2 ** 22;
/** How far from a node a printed composition may be, in spacings. */
const SLACK = 0.01;

interface Axis {
  min: number;
  spacing: number;
  count: number;
  /** In nodes. */
  stride: number;
}

function axisOf(table: NumberTable, k: number, values: Float64Array, stride: number): Axis {
  const sorted = values.toSorted();
  const [min, span] = [sorted[0], sorted.at(-1)! - sorted[0]];
  const gaps = sorted.map((value, i) => value - sorted[i - 1]).filter((gap) => gap > 1e-7 * span);
  const where = `column "${table.columns[k].name}"`;
  if (gaps.length < 4) throw new InputError(`${table.file}: ${where} needs at least 5 different compositions`);
  const count = Math.round(span / gaps.toSorted()[gaps.length >> 1]) + 1;
  const spacing = span / (count - 1);
  const stray = values.findIndex((value) => Math.abs((((value - min) / spacing + 0.5) % 1) - 0.5) > SLACK);
  if (stray >= 0) {
    const step = Number(spacing.toPrecision(4));
    throw new InputError(
      `${table.file}:${table.lines[stray]}: ${values[stray]} in ${where} is off the grid of step ${step}; the mole fractions come first, evenly spaced`,
    );
  }
  return { min, spacing, count, stride };
}

export class GibbsTable {
  /** The energy, its slopes, and its second derivatives by rows, at the place last looked up. */
  readonly found: Float64Array;
  private readonly axes: Axis[] = [];
  /** `found` at each node; NaN where the table has none. */
  private readonly nodes: Float64Array;
  private readonly shares: Float64Array;

  /** The energies of the table are divided by `volume`. */
  constructor(
    private readonly table: NumberTable,
    components: number,
    volume: number,
  ) {
    const { file, columns, lines } = table;
    if (columns.length !== components + 1 && columns.length !== 2 * components + 1) {
      throw new InputError(
        `${file}: expected ${components} columns of mole fractions, the Gibbs energy, and perhaps ${components} potentials; found ${columns.length} columns`,
      );
    }
    const data = columns.map((column) => numbersOf(table, column));
    if (!data[components].some(Number.isFinite))
      throw new InputError(`${file}: column "${columns[components].name}" has no Gibbs energies`);
    let size = 1;
    for (let k = 0; k < components; k++) {
      const gap = data[k].findIndex((value) => !Number.isFinite(value));
      if (gap >= 0) throw new InputError(`${file}:${lines[gap]}: column "${columns[k].name}" has no mole fraction`);
      this.axes.push(axisOf(table, k, data[k], size));
      size *= this.axes[k].count;
    }
    if (size > MAX_NODES) throw new InputError(`${file}: its grid has ${size} nodes; the limit is ${MAX_NODES}`);
    this.found = new Float64Array(1 + components + components ** 2);
    this.shares = new Float64Array(components);
    this.nodes = new Float64Array(size * this.found.length).fill(NaN);

    const lineAt = new Int32Array(size);
    lines.forEach((line, row) => {
      const node = this.axes.reduce(
        (at, { min, spacing, stride }, k) => at + stride * Math.round((data[k][row] - min) / spacing),
        0,
      );
      if (lineAt[node]) throw new InputError(`${file}:${line}: this composition is on line ${lineAt[node]} too`);
      lineAt[node] = line;
      data.slice(components).forEach((column, k) => (this.nodes[node * this.found.length + k] = column[row] / volume));
    });
    if (columns.length === components + 1) this.axes.forEach((axis, k) => this.differentiate(0, axis, 1 + k));
    for (let k = 0; k < components; k++)
      this.axes.forEach((axis, l) => this.differentiate(1 + k, axis, 1 + components * (1 + k) + l));
  }

  private differentiate(from: number, { spacing, count, stride }: Axis, to: number): void {
    const { nodes, found } = this;
    const reach = stride * found.length;
    for (let node = 0, at = 0; at < nodes.length; node++, at += found.length) {
      const index = Math.floor(node / stride) % count;
      if (index > 0 && index < count - 1)
        nodes[at + to] = (nodes[at + reach + from] - nodes[at - reach + from]) / (2 * spacing);
    }
  }

  /** Fills `found`. */
  lookUp(composition: ArrayLike<number>): Float64Array {
    const { axes, nodes, found, shares } = this;
    let first = 0;
    for (let k = 0; k < axes.length; k++) {
      const position = (composition[k] - axes[k].min) / axes[k].spacing;
      const index = Math.floor(position);
      if (!(index >= 0 && index < axes[k].count - 1)) throw this.outside(composition);
      shares[k] = position - index;
      first += index * axes[k].stride;
    }
    for (let k = 0; k < found.length; k++) found[k] = 0;
    let total = 0;
    for (let corner = 0; corner < 1 << axes.length; corner++) {
      let node = first;
      let weight = 1;
      for (let k = 0; k < axes.length; k++) {
        node += corner & (1 << k) ? axes[k].stride : 0;
        weight *= corner & (1 << k) ? shares[k] : 1 - shares[k];
      }
      for (let k = 0; k < found.length; k++) total += found[k] += weight * nodes[node * found.length + k];
    }
    if (!Number.isFinite(total)) throw this.outside(composition);
    return found;
  }

  private outside(composition: ArrayLike<number>): InputError {
    const place = Array.from(composition, (share) => Number(share.toPrecision(4))).join(', ');
    return new InputError(
      `${this.table.file}: the liquid reaches [${place}], which needs two more nodes on each side than the table has`,
    );
  }
}
