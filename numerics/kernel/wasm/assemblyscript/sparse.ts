// AssemblyScript. Matrices in compressed rows, with the columns of each row in order; see numerics/linear/.

function index(array: usize, k: i32): i32 {
  return load<i32>(array + 4 * <usize>k);
}

function item(array: usize, k: i32): f64 {
  return load<f64>(array + 8 * <usize>k);
}

function put(array: usize, k: i32, value: f64): void {
  store<f64>(array + 8 * <usize>k, value);
}

function partialProduct(columns: usize, values: usize, x: usize, from: i32, to: i32): f64 {
  let total: f64 = 0;
  for (let k = from; k < to; k++) total += item(values, k) * item(x, index(columns, k));
  return total;
}

export function multiply(size: i32, starts: usize, columns: usize, values: usize, x: usize, y: usize): void {
  for (let row = 0; row < size; row++) {
    put(y, row, inline.always(partialProduct(columns, values, x, index(starts, row), index(starts, row + 1))));
  }
}

/** LU with no fill, in place. `diagonals` has the index of each row's diagonal entry. */
export function factorIncompletely(size: i32, starts: usize, columns: usize, values: usize, diagonals: usize): void {
  for (let row = 0; row < size; row++) {
    const end = index(starts, row + 1);
    for (let k = index(starts, row); k < index(diagonals, row); k++) {
      const above = index(columns, k);
      const factor = item(values, k) / item(values, index(diagonals, above));
      put(values, k, factor);
      for (let mine = k + 1, theirs = index(diagonals, above) + 1; mine < end && theirs < index(starts, above + 1);) {
        const gap = index(columns, mine) - index(columns, theirs);
        if (!gap) put(values, mine, item(values, mine) - factor * item(values, theirs));
        mine += <i32>(gap <= 0);
        theirs += <i32>(gap >= 0);
      }
    }
  }
}

export function solveIncompletely(
  size: i32,
  starts: usize,
  columns: usize,
  values: usize,
  diagonals: usize,
  b: usize,
  x: usize,
): void {
  for (let row = 0; row < size; row++) {
    put(x, row, item(b, row) - partialProduct(columns, values, x, index(starts, row), index(diagonals, row)));
  }
  for (let row = size - 1; row >= 0; row--) {
    const diagonal = index(diagonals, row);
    put(
      x,
      row,
      (item(x, row) - partialProduct(columns, values, x, diagonal + 1, index(starts, row + 1))) /
        item(values, diagonal),
    );
  }
}
