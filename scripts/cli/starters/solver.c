/* u_t = kappa u_xx + u - u^3 on a periodic line: central differences and Heun's method. */
#include <stdio.h>
#include <stdlib.h>

#include "problem.h" /* initial_u(x) and source_u(x, t), written by phasecheck */

static int n;
static double start, h, kappa;

static double position(int i) { return start + h * (i + 0.5); }

static void rate(const double *u, double t, double *out) {
  for (int i = 0; i < n; i++) {
    double laplacian = (u[(i + n - 1) % n] - 2 * u[i] + u[(i + 1) % n]) / (h * h);
    out[i] = kappa * laplacian + u[i] - u[i] * u[i] * u[i] + source_u(position(i), t);
  }
}

static double energy(const double *u) {
  double total = 0;
  for (int i = 0; i < n; i++) {
    double slope = (u[(i + 1) % n] - u[i]) / h, well = u[i] * u[i] - 1;
    total += h * (kappa / 2 * slope * slope + well * well / 4);
  }
  return total;
}

int main(int argc, char **argv) {
  if (argc != 9) {
    fprintf(stderr, "usage: solver CELLS START STOP KAPPA DT STEPS OUTPUT HISTORY\n");
    return 2;
  }
  n = atoi(argv[1]);
  start = atof(argv[2]);
  h = (atof(argv[3]) - start) / n;
  kappa = atof(argv[4]);
  double dt = atof(argv[5]);
  long steps = atol(argv[6]);
  FILE *output = fopen(argv[7], "w"), *history = fopen(argv[8], "w");
  double *u = calloc(4 * (size_t)n, sizeof *u);
  if (!output || !history || !u) {
    perror("solver");
    return 1;
  }
  double *first = u + n, *second = first + n, *guess = second + n;

  for (int i = 0; i < n; i++) u[i] = initial_u(position(i));
  fprintf(history, "time,energy\n0,%.17g\n", energy(u));
  for (long step = 0; step < steps; step++) {
    double t = step * dt;
    rate(u, t, first);
    for (int i = 0; i < n; i++) guess[i] = u[i] + dt * first[i];
    rate(guess, t + dt, second);
    for (int i = 0; i < n; i++) u[i] += dt / 2 * (first[i] + second[i]);
    fprintf(history, "%.17g,%.17g\n", t + dt, energy(u));
  }

  fprintf(output, "x,u\n");
  for (int i = 0; i < n; i++) fprintf(output, "%.17g,%.17g\n", position(i), u[i]);
  free(u);
  return fclose(output) || fclose(history);
}
