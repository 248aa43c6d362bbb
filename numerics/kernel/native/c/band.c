/* wasm/assemblyscript/band.ts: the same operations on each entry, in the same order. */
typedef struct {
  int row, lastColumn;
} Pivot;

#define ENTRY(row, column) (matrix + (row) * 3 * reach + reach + (column))

static void factor(Call *call) {
  double *const matrix = address(call, argument(call, 0));
  Pivot *const pivots = address(call, argument(call, 1));
  const long size = argument(call, 2), reach = argument(call, 3);
  for (long k = 0, lastColumn = 0; k < size; k++) {
    const long lastRow = least(size - 1, k + reach);
    long best = k;
    for (long row = k + 1; row <= lastRow; row++)
      if (__builtin_fabs(*ENTRY(row, k)) > __builtin_fabs(*ENTRY(best, k))) best = row;
    if (best + reach > lastColumn) lastColumn = least(size - 1, best + reach);
    pivots[k] = (Pivot){best, lastColumn};
    double *const pivot = ENTRY(k, k);
    if (best != k)
      for (long j = 0; j <= lastColumn - k; j++) swap(pivot + j, ENTRY(best, k) + j);
    const double inverse = *pivot = 1 / *pivot;
    for (long row = k + 1; row <= lastRow; row++) {
      double *const target = ENTRY(row, k);
      const double multiplier = *target * inverse;
      if (multiplier == 0) continue;
      *target = multiplier;
      /* The rows are short, and the next pivot reads them at once, which would stall after a partial store. */
      for (long j = 1; j <= lastColumn - k; j++) target[j] -= multiplier * pivot[j];
    }
  }
}

static void solve(Call *call) {
  const double *const matrix = address(call, argument(call, 0));
  const Pivot *const pivots = address(call, argument(call, 1));
  const long size = argument(call, 2), reach = argument(call, 3);
  double *const vector = address(call, argument(call, 4));
  for (long k = 0; k < size; k++) {
    swap(vector + k, vector + pivots[k].row);
    const double value = vector[k];
    for (long row = k + 1, lastRow = least(size - 1, k + reach); row <= lastRow; row++) vector[row] -= value * *ENTRY(row, k);
  }
  for (long k = size - 1; k >= 0; k--) {
    double value = vector[k];
    for (long column = pivots[k].lastColumn; column > k; column--) value -= *ENTRY(k, column) * vector[column];
    vector[k] = value * *ENTRY(k, k);
  }
}

EXPORTS({"factor", factor}, {"solve", solve})
