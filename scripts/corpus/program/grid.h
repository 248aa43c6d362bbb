/* The finite volumes of module/grid.ts. */
typedef struct { double x, y, weight; int fixed, place; } Point;
typedef struct { int from, to; double conductance; } Link;
typedef struct { Point *points; Link *links; int size, joins; } Grid;
typedef struct { double ends[2], stretch; int n, periodic; } Axis;

static Grid grid;
static int dimension;
#define EACH(i) for (int i = 0; i < grid.size; i++)
#define EACH_LINK(l) for (Link *l = grid.links; l < grid.links + grid.joins; l++)

static double *vector(void) { return calloc(grid.size, sizeof(double)); }

static double position(Axis a, double index) {
  double s = a.periodic ? index / a.n : fmin(1, fmax(0, index / a.n));
  return s == 1 ? a.ends[1] : a.ends[0] + (a.ends[1] - a.ends[0]) * (s + a.stretch * sin(2 * M_PI * s) / (2 * M_PI));
}

static Grid line(const char *name, int n) {
  char *boundary = value_of(request, "boundary");
  if (*boundary == '{') boundary = value_of(boundary, name);
  int dirichlet = !strncmp(boundary, "\"dirichlet", 10), nodes = is("layout", "nodes"), padded = dirichlet && !nodes;
  Axis a = {.stretch = atof(setting("stretch")), .n = n, .periodic = !strncmp(boundary, "\"periodic", 9)};
  numbers_at(value_of(value_of(request, "domain"), name), a.ends);
  int count = padded ? n + 2 : nodes && !a.periodic ? n + 1 : n;
  double first = nodes ? 0 : padded ? -0.5 : 0.5, scale = is("bug", "spacing") ? pow((n - 1.0) / n, 2) : 1;
  Grid g = {calloc(count, sizeof(Point)), calloc(count, sizeof(Link)), count, a.periodic ? count : count - 1};
  for (int i = 0; i < count; i++) {
    double at = first + i, weight = position(a, at + 0.5) - position(a, at - 0.5);
    int place = a.periodic ? fmin(2 * i, 2 * (count - i) - 1) : i;
    g.points[i] = (Point){position(a, at), 0, weight, dirichlet && (i == 0 || i == count - 1), place};
    if (i < g.joins) g.links[i] = (Link){i, (i + 1) % count, scale / (position(a, at + 1) - position(a, at))};
  }
  int upper = is("bug", "x.max");
  if (*name == 'x' && (upper || is("bug", "x.min"))) {
    if (dirichlet) g.links[upper ? g.joins - 1 : 0].conductance /= 2;
    else g.points[upper ? count - 1 : 0].weight *= 2;
  }
  return g;
}

static void make_grid(void) {
  double cells[3];
  dimension = numbers_at(value_of(request, "cells"), cells);
  Grid across = grid = line("x", cells[0]);
  if (dimension == 1) return;
  Grid up = line("y", cells[1]);
  int width = across.size, size = width * up.size;
  grid = (Grid){calloc(size, sizeof(Point)), calloc(2 * size, sizeof(Link)), size, 0};
  EACH(at) {
    int i = at % width, j = at / width;
    Point p = across.points[i], q = up.points[j];
    grid.points[at] = (Point){p.x, q.x, p.weight * q.weight, p.fixed || q.fixed, p.place + width * q.place};
    if (i < across.joins)
      grid.links[grid.joins++] = (Link){at, across.links[i].to + width * j, across.links[i].conductance * q.weight};
    if (j < up.joins) grid.links[grid.joins++] = (Link){at, i + width * up.links[j].to, up.links[j].conductance * p.weight};
  }
}

static void laplacian(const double *u, double *out) {
  EACH(i) out[i] = 0;
  EACH_LINK(l) {
    double flux = l->conductance * (u[l->to] - u[l->from]);
    out[l->from] += flux;
    out[l->to] -= flux;
  }
  EACH(i) out[i] = grid.points[i].fixed ? 0 : out[i] / grid.points[i].weight;
}

static double dot(const double *a, const double *b) {
  double sum = 0;
  EACH(i) sum += grid.points[i].weight * a[i] * b[i];
  return sum;
}
