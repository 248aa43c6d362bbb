/* The corpus's solver as a program, the twin of module/: solver REQUEST FORMULAS name=value ... */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "input.h"
#include "grid.h"
#include "linear.h"
#include "methods.h"

static int digits;

static double energy_now(void) {
  double gradient = 0, well = 0, *u = now[0];
  EACH_LINK(l) gradient += kappa[0] / 2 * l->conductance * pow(u[l->to] - u[l->from], 2);
  EACH(i) well += grid.points[i].weight * (truncated && fabs(u[i]) > 1 ? pow(fabs(u[i]) - 1, 2) : pow(u[i] * u[i] - 1, 2) / 4);
  return gradient * (is("log", "double-gradient") ? 2 : 1) + (has_well ? well : 0) * (is("log", "well-sign") ? -1 : 1);
}

static void log_row(FILE *history, double t, double last) {
  static double first_energy, first_mass, least;
  double energy = energy_now(), mass = 0;
  EACH_FIELD(k) EACH(i) mass += grid.points[i].weight * now[k][i];
  int modifies = is("method", "sbdf2") || is("log", "decay");
  if (!last) {
    first_energy = least = energy, first_mass = mass;
    fprintf(history, "time,energy,mass%s\n", modifies ? ",modified_energy" : "");
  }
  least = fmin(least, energy);
  fprintf(history, "%.*g,%.*g,%.*g", digits, t, digits, is("log", "least") ? least : energy, digits,
          is("log", "first-mass") ? first_mass : mass);
  if (modifies) {
    EACH(i) work[i] = now[0][i] - before[0][i];
    double modified = energy + (last ? dot(work, work) * (1 / (4 * mobility * last) + 1) : 0);
    fprintf(history, ",%.*g", digits, is("log", "decay") ? first_energy / (1 + t) : modified);
  }
  fputc('\n', history);
}

static void write_fields(FILE *output) {
  int weights = is("weights", "true");
  double **state = is("bug", "end-time") ? before : now;
  fprintf(output, "x%s,u%s%s\n", dimension == 2 ? ",y" : "", fields == 2 ? ",v" : "", weights ? ",weight" : "");
  EACH(i) {
    Point p = grid.points[i];
    if (!p.weight) continue;
    fprintf(output, "%.*g", digits, p.x);
    if (dimension == 2) fprintf(output, ",%.*g", digits, p.y);
    EACH_FIELD(k) fprintf(output, ",%.*g", digits, state[k][i]);
    if (weights) fprintf(output, ",%.*g", digits, p.weight);
    fputc('\n', output);
  }
}

int main(int argc, char **argv) {
  if (argc < 3) return fprintf(stderr, "usage: solver REQUEST FORMULAS name=value ...\n"), 2;
  arguments = argv + 3;
  load_formulas(argv[2]);
  read_request(argv[1]);
  make_grid();
  make_flow();
  digits = atoi(setting("digits"));
  long steps = number_of("steps", 0);
  double mean = number_of("dt", 0), last = 0, *times = calloc(steps + 1, sizeof(double));
  char *given = is("bug", "ignores-times") ? NULL : value_of(request, "times");
  if (given) numbers_at(given, times);
  else for (long n = 0; n <= steps; n++) times[n] = n * mean;

  FILE *history = open_file(path_of("history"), "w"), *output = open_file(path_of("output"), "w");
  log_row(history, 0, 0);
  for (long n = 0; n < steps; n++) {
    double dt = given ? times[n + 1] - times[n] : mean;
    step(times[n], dt, last);
    log_row(history, times[n + 1], last = dt);
  }
  write_fields(output);
  return fclose(history) || fclose(output);
}
