/* The equations of module/flow.ts and the time steppers of module/methods.ts. */
static double (*initial_at)(int k, double x, double y), (*source_at)(int k, double x, double y, double t),
    (*wall_at)(int k, double x, double y, double t);

/* formulas.c is loaded and not linked, because linking takes longer than most runs. */
static void load_formulas(const char *path) {
  void *library = dlopen(path, RTLD_NOW);
  if (!library) fprintf(stderr, "%s\n", dlerror()), exit(1);
  initial_at = dlsym(library, "initial_at"), source_at = dlsym(library, "source_at"), wall_at = dlsym(library, "wall_at");
}

typedef double *State[2];
static State now, before, next, stage, slope;
static double *force, *work, kappa[2], mobility, exchange, cubic, source_shift, stabiliser;
static int fields, has_well, conserving, truncated;
#define EACH_FIELD(k) for (int k = 0; k < fields; k++)

static void pin(int k, double *u, double t, double factor) {
  EACH(i) if (grid.points[i].fixed) u[i] = factor * wall_at(k, grid.points[i].x, grid.points[i].y, t);
}

static void make_flow(void) {
  double size = atof(setting("size"));
  fields = is("equation", "exchange") ? 2 : 1;
  conserving = is("equation", "cahn-hilliard");
  has_well = conserving || is("equation", "allen-cahn");
  truncated = is("truncated", "true");
  kappa[0] = number_of("kappa", 0) * (is("bug", "kappa") ? size : 1);
  kappa[1] = number_of("diffusivity", 0);
  mobility = number_of("mobility", 1);
  exchange = number_of("exchange", 0);
  cubic = is("bug", "cubic") ? size : 1;
  source_shift = is("bug", "source-time") ? size : 0;
  stabiliser = atof(setting("stabiliser"));
  force = vector(), work = vector();
  EACH_FIELD(k) {
    now[k] = vector(), before[k] = vector(), next[k] = vector(), stage[k] = vector(), slope[k] = vector();
    EACH(i) now[k][i] = initial_at(k, grid.points[i].x, grid.points[i].y);
    pin(k, now[k], 0, 1);
    EACH(i) before[k][i] = now[k][i];
  }
}

static double force_at(int k, int i, State state, const double *cubed) {
  double u = state[0][i];
  if (fields == 2) return (k ? -1 : 1) * exchange * (u * u * u - state[1][i]);
  if (!has_well) return 0;
  return truncated && fabs(u) > 1 ? 2 * (u - copysign(1, u)) : cubic * cubed[i] * cubed[i] * cubed[i] - u;
}

/* slope = -G (force - share kappa L u) + source(t). */
static void find_slope(int k, const double *u, double share, double t, double dt) {
  laplacian(u, work);
  EACH(i) force[i] -= share * kappa[k] * work[i];
  if (conserving) laplacian(force, work);
  EACH(i) {
    double source = source_at(k, grid.points[i].x, grid.points[i].y, t + source_shift * dt);
    slope[k][i] = mobility * (conserving ? work[i] : -force[i]) + source;
  }
}

static void runge_kutta(int stages, const double *nodes, const double *weights, double t, double dt) {
  EACH_FIELD(k) EACH(i) next[k][i] = now[k][i];
  for (int s = 0; s < stages; s++) {
    EACH_FIELD(k) {
      EACH(i) stage[k][i] = now[k][i] + (s ? nodes[s] * dt * slope[k][i] : 0);
      pin(k, stage[k], t + nodes[s] * dt, 1);
    }
    EACH_FIELD(k) {
      EACH(i) force[i] = force_at(k, i, stage, stage[0]);
      find_slope(k, stage[k], 1, t + nodes[s] * dt, dt);
      EACH(i) next[k][i] += weights[s] * dt * slope[k][i];
    }
  }
  EACH_FIELD(k) pin(k, next[k], t + dt, 1);
}

/* Backward differences with the step ratio w if theta is 1, and Crank-Nicolson if it is 1/2. */
static void semi_implicit(double w, double theta, double t, double dt) {
  static Factors factors[2];
  const double *cubed = is("bug", "lag") ? now[0] : before[0];
  double reach = theta * w, back = theta == 1 ? w : 0, a = (1 + 2 * back) / (1 + back), b = theta * dt * mobility;
  EACH_FIELD(k) {
    double p[3] = {a + b * stabiliser, -b * kappa[k], 0}, *u = now[k];
    if (conserving) p[0] = a, p[1] = -b * stabiliser, p[2] = b * kappa[k];
    EACH(i) force[i] = (1 + reach) * force_at(k, i, now, now[0]) - reach * force_at(k, i, before, cubed) - stabiliser * u[i];
    find_slope(k, u, 1 - theta, t + theta * dt, dt);
    EACH(i) work[i] = (1 + back) * u[i] - back * back / (1 + back) * before[k][i] + dt * slope[k][i], next[k][i] = u[i];
    pin(k, work, t + dt, p[0]);
    if (is("solve", "cg")) conjugate_gradients(p, work, next[k]);
    else eliminate(factors + k, p, work, next[k]);
  }
}

static double ratio_of(double last, double dt) {
  if (!last) return is("bug", "start");
  if (is("bug", "restart") && fabs(dt / last - 1) > 1e-9) return 0;
  return is("bug", "even-coefficients") ? 1 : dt / last;
}

static void step(double t, double dt, double last) {
  if (is("method", "euler")) runge_kutta(1, (double[]){0}, (double[]){1}, t, dt);
  else if (is("method", "heun")) runge_kutta(2, (double[]){0, 1}, (double[]){0.5, 0.5}, t, dt);
  else if (is("method", "rk4"))
    runge_kutta(4, (double[]){0, 0.5, 0.5, 1}, (double[]){1. / 6, 1. / 3, 1. / 3, 1. / 6}, t, dt);
  else semi_implicit(is("method", "stabilised") ? 0 : ratio_of(last, dt), is("method", "cnab2") ? 0.5 : 1, t, dt);
  double kept = is("bug", "leak") ? 1 - atof(setting("size")) : 1;
  EACH_FIELD(k) EACH(i) before[k][i] = now[k][i], now[k][i] = next[k][i] * (k ? 1 : kept);
}
