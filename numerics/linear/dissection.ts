/** Nested dissection by straight cuts: the fill-reducing ordering for unknowns that have positions. */
import type { SparseMatrix } from './sparse-matrix.js';

/** A separator, or a piece too small to cut. Its unknowns are `first` to `end` - 1 in the order of elimination. */
export interface Piece {
  first: number;
  end: number;
  /** Indices of pieces, which come earlier. */
  children: number[];
}

const SMALLEST = 24;
/** Of these samples in order, those near the middle are tried as cuts. */
const picks = new Float64Array(15);
const [FIRST_PICK, LAST_PICK] = [6, 11];

interface Axis {
  position: Float64Array;
  /** The least position among each unknown's neighbours. */
  reach: Float64Array;
}

function countBelow(values: Float64Array, count: number, cut: number): number {
  let below = 0;
  for (let k = 0; k < count; k++) below += +(values[k] < cut);
  return below;
}

/**
 * Unknowns below a cut are on one side, and those of the rest that reach below it separate. Cuts are tried at the
 * reach of some unknowns, since that is at a vertex: within an element of high order a separator would be thick.
 */
function bestCut(unknowns: Int32Array, axes: Axis[], gathered: Axis): { axis: Axis; cut: number } | undefined {
  let best: { axis: Axis; cut: number; cost: number } | undefined;
  const count = unknowns.length;
  for (const axis of axes) {
    const { position, reach } = axis;
    for (let k = 0; k < picks.length; k++) picks[k] = reach[unknowns[Math.floor(count * ((0.618034 * (k + 1)) % 1))]];
    picks.sort();
    // Most unknowns are on one side of all the cuts. The others are gathered.
    let belowAll = 0;
    let near = 0;
    for (let k = 0, lowest = picks[FIRST_PICK], highest = picks[LAST_PICK]; k < count; k++) {
      const unknown = unknowns[k];
      if (position[unknown] < lowest) belowAll++;
      else if (reach[unknown] < highest) {
        gathered.position[near] = position[unknown];
        gathered.reach[near++] = reach[unknown];
      }
    }
    for (let k = FIRST_PICK; k <= LAST_PICK; k++) {
      const cut = picks[k];
      if (k > FIRST_PICK && cut === picks[k - 1]) continue;
      // No unknown's reach is beyond its own position.
      const below = belowAll + countBelow(gathered.position, near, cut);
      const reaching = belowAll + countBelow(gathered.reach, near, cut);
      const cost = (reaching - below + 1) / (below * (count - reaching));
      if (cost < (best?.cost ?? Infinity)) best = { axis, cut, cost };
    }
  }
  return best;
}

/** `order` lists the unknowns as they are eliminated. The matrix's pattern must be symmetric. */
export function dissect(
  { size, starts, columns }: SparseMatrix,
  coordinates: readonly Float64Array[],
): { order: Int32Array; pieces: Piece[] } {
  const axes = coordinates.map((position) => {
    const reach = position.slice();
    for (let row = 0; row < size; row++) {
      for (let k = starts[row]; k < starts[row + 1]; k++)
        if (position[columns[k]] < reach[row]) reach[row] = position[columns[k]];
    }
    return { position, reach };
  });
  const [order, spare] = [new Int32Array(size).map((_, k) => k), new Int32Array(size)];
  const gathered = { position: new Float64Array(size), reach: new Float64Array(size) };
  const pieces: Piece[] = [];

  const split = (first: number, end: number): number => {
    const found = end - first > SMALLEST && bestCut(order.subarray(first, end), axes, gathered);
    if (!found) return pieces.push({ first, end, children: [] }) - 1;
    const {
      axis: { position, reach },
      cut,
    } = found;
    let [below, above, between] = [first, 0, size];
    for (let k = first; k < end; k++) {
      const unknown = order[k];
      if (position[unknown] < cut) order[below++] = unknown;
      else spare[reach[unknown] < cut ? --between : above++] = unknown;
    }
    order.set(spare.subarray(0, above), below);
    order.set(spare.subarray(between), below + above);
    const children = [split(first, below), split(below, below + above)];
    return pieces.push({ first: below + above, end, children }) - 1;
  };
  split(0, size);
  return { order, pieces };
}
