/* wasm/assemblyscript/alternating.ts on wide vectors: the same operations on each cell, in the same order. */
typedef struct {
  Address change, field, rowTable, columnTable, carry;
  int width, height, pitch, strips;
} Job;

typedef struct {
  double e, g;
} Pivot;

static const double FLOOR = 1e-200;

INLINE vec forward(vec value, Pivot pivot, vec last) { return value * splat(pivot.e) + splat(FLOOR) + splat(pivot.g) * last; }
INLINE vec backward(vec value, Pivot pivot, vec last) { return value + splat(pivot.g) * last; }

#define OF_ROW(k) rows[k][i]
INLINE vec gather(double *const rows[LANES], long i) { return (vec){EACH_LANE(OF_ROW)}; }
INLINE void scatter(double *const rows[LANES], long i, vec column) {
  UNROLLED for (int k = 0; k < LANES; k++) rows[k][i] = column[k];
}

/* A row in each lane; if there are too few, the last is repeated. Between the sweeps, square blocks lie transposed. */
static void solveTogether(double *first, long pitch, long count, long width, const Pivot *table) {
  double *rows[LANES];
  UNROLLED for (int k = 0; k < LANES; k++) rows[k] = first + least(k, count - 1) * pitch;
  const long blocked = count == LANES ? (width - 1) / LANES * LANES : 0;
  vec last = splat(0), block[LANES];
  for (long i = 0; i < blocked; i += LANES) {
    UNROLLED for (int k = 0; k < LANES; k++) block[k] = load(rows[k] + i);
    transpose(block);
    UNROLLED for (int k = 0; k < LANES; k++) store(rows[k] + i, last = forward(block[k], table[i + k], last), LANES);
  }
  for (long i = blocked; i < width; i++) scatter(rows, i, last = forward(gather(rows, i), table[i], last));
  for (long i = width - 2; i >= blocked; i--) scatter(rows, i, last = backward(gather(rows, i), table[i], last));
  for (long i = blocked - LANES; i >= 0; i -= LANES) {
    UNROLLED for (int k = LANES - 1; k >= 0; k--) block[k] = last = backward(load(rows[k] + i), table[i + k], last);
    transpose(block);
    UNROLLED for (int k = 0; k < LANES; k++) store(rows[k] + i, block[k], LANES);
  }
}

static void eliminate(const Call *call, const Job *job, long row, long from, long to) {
  const Pivot pivot = ((const Pivot *)address(call, job->columnTable))[row];
  const vec e = splat(pivot.e), g = splat(row ? pivot.g : 0);
  double *const own = address(call, job->change + row * job->pitch), *const below = own - (row ? job->pitch / 8 : 0);
  for (long i = from; i < to; i += LANES) store(own + i, e * load(own + i) + g * load(below + i), to - i);
}

static void solveRows(Call *call) {
  const Job *const job = address(call, argument(call, 0));
  const long end = least(8 * argument(call, 2), job->height);
  for (long row = 8 * argument(call, 1); row < end; row += LANES) {
    const long count = least(LANES, end - row);
    solveTogether(address(call, job->change + row * job->pitch), job->pitch / 8, count, job->width, address(call, job->rowTable));
    if (job->strips == 1)
      for (long k = 0; k < count; k++) eliminate(call, job, row + k, 0, job->width + job->width % 2);
  }
}

static void solveColumns(Call *call) {
  const Job *const job = address(call, argument(call, 0));
  const long pairs = (job->width + 1) / 2;
  const long from = 2 * (pairs * argument(call, 1) / job->strips), to = 2 * (pairs * argument(call, 2) / job->strips);
  double *const carry = address(call, job->carry);
  if (job->strips > 1)
    for (long row = 0; row < job->height; row++) eliminate(call, job, row, from, to);
  for (long i = from; i < to; i++) carry[i] = 0;
  for (long row = job->height - 1; row >= 0; row--) {
    const Pivot pivot = ((const Pivot *)address(call, job->columnTable))[row];
    double *const change = address(call, job->change + row * job->pitch), *const field = address(call, job->field + row * job->pitch);
    for (long i = from; i < to; i += LANES) {
      const vec solved = backward(load(change + i), pivot, load(carry + i));
      store(carry + i, solved, to - i);
      store(field + i, load(field + i) + solved, to - i);
    }
  }
}

EXPORTS({"solveRows", solveRows}, {"solveColumns", solveColumns})
