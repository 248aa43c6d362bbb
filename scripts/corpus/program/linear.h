/* Solves (p0 + p1 L + p2 L^2) u = right, as module/linear.ts does. */
typedef struct { double p[3], *a; int band; } Factors;
typedef struct { int count, column[5]; double value[5]; } Row;

#define ENTRY(i, j) f->a[2L * f->band * (i) + f->band + (j)]

static void join(Row *rows, int i, int j, double conductance) {
  if (grid.points[i].fixed) return;
  Row *row = rows + i;
  row->column[row->count] = j;
  row->value[0] -= row->value[row->count++] = conductance / grid.points[i].weight;
}

static void factorise(Factors *f, const double *p) {
  Row *rows = calloc(grid.size, sizeof(Row));
  int reach = 0, n = grid.size;
  EACH(i) rows[i] = (Row){1, {i}};
  EACH_LINK(l) {
    join(rows, l->from, l->to, l->conductance);
    join(rows, l->to, l->from, l->conductance);
    reach = fmax(reach, abs(grid.points[l->from].place - grid.points[l->to].place));
  }
  memcpy(f->p, p, sizeof f->p);
  f->band = is("solve", "dense") ? n - 1 : reach * (p[2] ? 2 : 1);
  free(f->a);
  f->a = calloc(n * (2L * f->band + 1), sizeof(double));
  EACH(i) {
    int place = grid.points[i].place;
    ENTRY(place, place) += p[0];
    for (int j = 0; j < rows[i].count; j++) {
      Row *next = rows + rows[i].column[j];
      ENTRY(place, grid.points[rows[i].column[j]].place) += p[1] * rows[i].value[j];
      for (int k = 0; p[2] && k < next->count; k++)
        ENTRY(place, grid.points[next->column[k]].place) += p[2] * rows[i].value[j] * next->value[k];
    }
  }
  EACH(k) {
    int last = fmin(n - 1, k + f->band);
    for (int i = k + 1; i <= last; i++) {
      double factor = ENTRY(i, k) /= ENTRY(k, k);
      for (int j = k + 1; factor && j <= last; j++) ENTRY(i, j) -= factor * ENTRY(k, j);
    }
  }
  free(rows);
}

static void eliminate(Factors *f, const double *p, const double *right, double *u) {
  if (memcmp(f->p, p, sizeof f->p)) factorise(f, p);
  double *y = vector();
  EACH(i) y[grid.points[i].place] = right[i];
  EACH(i) for (int j = i > f->band ? i - f->band : 0; j < i; j++) y[i] -= ENTRY(i, j) * y[j];
  for (int i = grid.size - 1; i >= 0; i--) {
    for (int j = i + 1; j < grid.size && j <= i + f->band; j++) y[i] -= ENTRY(i, j) * y[j];
    y[i] /= ENTRY(i, i);
  }
  EACH(i) u[i] = y[grid.points[i].place];
  free(y);
}

static void apply(const double *p, const double *u, double *once, double *out) {
  laplacian(u, once);
  if (p[2]) laplacian(once, out);
  EACH(i) out[i] = p[0] * u[i] + p[1] * once[i] + (p[2] ? p[2] * out[i] : 0);
}

/* u comes in as the guess. */
static void conjugate_gradients(const double *p, const double *right, double *u) {
  double *residual = vector(), *direction = vector(), *image = vector(), *scratch = vector();
  EACH(i) if (grid.points[i].fixed) u[i] = right[i] / p[0];
  apply(p, u, scratch, image);
  EACH(i) direction[i] = residual[i] = grid.points[i].fixed ? 0 : right[i] - image[i];
  double size = dot(residual, residual), goal = pow(atof(setting("residual")), 2) * dot(right, right);
  for (long left = 100L * grid.size; size > goal && left; left--) {
    apply(p, direction, scratch, image);
    double length = size / dot(direction, image);
    EACH(i) u[i] += length * direction[i], residual[i] -= length * image[i];
    double next = dot(residual, residual);
    EACH(i) direction[i] = residual[i] + next / size * direction[i];
    size = next;
  }
  free(residual), free(direction), free(image), free(scratch);
}
