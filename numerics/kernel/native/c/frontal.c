/* The factorisation of wasm/assemblyscript/frontal.ts on wide vectors: the same operations on each entry, in the same order. */
enum { PANEL = 24, TILE_ROWS = 4, TILE_VECTORS = 2 };
static const double SMALLEST_PIVOT = 1e-11, REPLACEMENT = 1e-8;

typedef struct {
  int own, rest, first;
  Address others, entries;
  int entryCount;
  Address factors, pivots, update, rowsInParent, left, right;
} Front;

INLINE void copy(double *to, const double *from, long count) {
  for (long k = 0; k < count; k += LANES) store(to + k, load(from + k), count - k);
}

/* c -= a b over `depth` terms, in the first `columns` columns of a tile that is `vectors` wide. */
INLINE void updateTile(double *c, const double *a, const double *b, long width, long depth, long columns, int vectors) {
  vec tile[TILE_ROWS][TILE_VECTORS];
  UNROLLED for (int i = 0; i < TILE_ROWS; i++) {
    UNROLLED for (int j = 0; j < vectors; j++) tile[i][j] = load(c + i * width + j * LANES);
  }
  for (long k = 0; k < depth; k++, b += width) {
    UNROLLED for (int i = 0; i < TILE_ROWS; i++) {
      UNROLLED for (int j = 0; j < vectors; j++) tile[i][j] -= splat(a[i * width + k]) * load(b + j * LANES);
    }
  }
  UNROLLED for (int i = 0; i < TILE_ROWS; i++) {
    UNROLLED for (int j = 0; j < vectors; j++) store(c + i * width + j * LANES, tile[i][j], columns - j * LANES);
  }
}

static void factorPanel(const Front *front, int *pivots, double *work, long start, long end) {
  const long size = front->own + front->rest, width = size + 3;
  for (long k = start; k < end; k++) {
    long best = k;
    for (long row = k + 1; row < front->own; row++)
      if (__builtin_fabs(work[row * width + k]) > __builtin_fabs(work[best * width + k])) best = row;
    pivots[k] = best;
    if (best != k)
      for (long j = 0; j < size; j++) swap(work + k * width + j, work + best * width + j);
    double *const pivot = work + k * width + k;
    if (__builtin_fabs(*pivot) < SMALLEST_PIVOT) *pivot = REPLACEMENT;
    const double inverse = 1 / *pivot;
    for (long row = k + 1; row < size; row++) {
      double *const entry = work + row * width + k;
      const double factor = *entry *= inverse;
      if (factor != 0) subtract(entry + 1, pivot + 1, factor, end - k - 1);
    }
  }
}

static void eliminate(const Front *front, int *pivots, double *work) {
  const long size = front->own + front->rest, width = size + 3;
  for (long start = 0; start < front->own; start += PANEL) {
    const long end = least(front->own, start + PANEL);
    factorPanel(front, pivots, work, start, end);
    for (long j = end; j < size; j += LANES) {
      for (long row = start + 1; row < end; row++) {
        vec value = load(work + row * width + j);
        for (long k = start; k < row; k++) value -= splat(work[row * width + k]) * load(work + k * width + j);
        store(work + row * width + j, value, size - j);
      }
    }
    for (long i = end; i < size; i += TILE_ROWS) {
      for (long j = end; j < size; j += TILE_VECTORS * LANES) {
        double *const c = work + i * width + j, *const a = work + i * width + start, *const b = work + start * width + j;
        if (size - j > LANES) updateTile(c, a, b, width, end - start, size - j, TILE_VECTORS);
        else updateTile(c, a, b, width, end - start, size - j, 1);
      }
    }
  }
}

static void addChild(const Call *call, Address place, double *work, long width) {
  if (!place) return;
  const Front *const child = address(call, place);
  const int *const rows = address(call, child->rowsInParent);
  const double *from = address(call, child->update);
  for (long i = 0, count = child->rest; i < count; i++) {
    double *const row = work + rows[i] * width;
    for (long j = 0; j < count; j++) row[rows[j]] += *from++;
  }
}

static void factor(Call *call) {
  const Front *front = address(call, argument(call, 0));
  const double *const values = address(call, argument(call, 2));
  double *const work = address(call, argument(call, 3));
  for (long count = argument(call, 1); count--; front++) {
    const long own = front->own, rest = front->rest, size = own + rest, width = size + 3;
    const int *const entries = address(call, front->entries);
    double *const factors = address(call, front->factors), *const update = address(call, front->update);
    __builtin_memset(work, 0, width * width * sizeof *work);
    for (long k = 0; k < front->entryCount; k++) work[entries[2 * k + 1]] = values[entries[2 * k]];
    addChild(call, front->left, work, width);
    addChild(call, front->right, work, width);
    eliminate(front, address(call, front->pivots), work);
    for (long row = 0; row < own; row++) copy(factors + row * size, work + row * width, size);
    for (long row = 0; row < rest; row++) {
      copy(factors + own * (size + row), work + (own + row) * width, own);
      copy(update + row * rest, work + (own + row) * width + own, rest);
    }
  }
}

EXPORTS({"factor", factor})
