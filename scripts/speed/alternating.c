/* numerics/kernel/assemblyscript/alternating.ts for one thread, as a body for native.c: its rows if ROWS is defined, else its columns. */
double *change = (double *)(memory + job[0]);
const double *along = (double *)(memory + job[2]), *up = (double *)(memory + job[3]);
const long width = job[5], height = job[6], pitch = job[7] / 8;
#ifdef ROWS
for (long row = 4 * from; row < 4 * to; row += 4) {
  const long more = height - 1 - row < 3 ? height - 1 - row : 3;
  double *w[4], last[4] = {0};
  for (int k = 0; k < 4; k++) w[k] = change + (row + (k < more ? k : more)) * pitch;
  for (long i = 0; i < width; i++) {
    const double e = along[2 * i], g = along[2 * i + 1];
    for (int k = 0; k < 4; k++) last[k] = w[k][i] * e + 1e-200 + g * last[k];
    for (int k = 0; k < 4; k++) w[k][i] = last[k];
  }
  for (long i = width - 2; i >= 0; i--) {
    const double g = along[2 * i + 1];
    for (int k = 0; k < 4; k++) last[k] = w[k][i] + g * last[k];
    for (int k = 0; k < 4; k++) w[k][i] = last[k];
  }
  for (long j = row; j <= row + more; j++) {
    double *own = change + j * pitch, *below = j ? own - pitch : own;
    const double e = up[2 * j], g = j ? up[2 * j + 1] : 0;
#pragma GCC ivdep
    for (long i = 0; i < width; i++) own[i] = e * own[i] + g * below[i];
  }
}
#else
double *field = (double *)(memory + job[1]), *carry = (double *)(memory + job[4]);
for (long i = 0; i < width; i++) carry[i] = 0;
for (long j = height - 1; j >= 0; j--) {
  const double g = up[2 * j + 1];
#pragma GCC ivdep
  for (long i = 0; i < width; i++) field[j * pitch + i] += carry[i] = change[j * pitch + i] + g * carry[i];
}
#endif
