/* The yardstick for a stencil step: periodic Allen-Cahn by forward Euler, with ghost cells and restrict pointers.
 * There are N cells along each of AXES axes, two or three. */
#include <stdlib.h>
#include <string.h>
#include "yardstick.h"

#define ROW (N + 8)
#define PLANE (ROW * (N + 2))
#define DEPTH (AXES == 3 ? N : 1)
#define AT(i, j, k) (((k) + 1) * PLANE + ((j) + 1) * ROW + (i) + 4)

static double *current, *spare;

static void advance(double *restrict u, double *restrict next) {
  for (int k = 0; k < DEPTH; k++) {
    for (int j = 0; j < N; j++) {
      u[AT(-1, j, k)] = u[AT(N - 1, j, k)];
      u[AT(N, j, k)] = u[AT(0, j, k)];
    }
    memcpy(u + AT(0, -1, k), u + AT(0, N - 1, k), N * sizeof *u);
    memcpy(u + AT(0, N, k), u + AT(0, 0, k), N * sizeof *u);
  }
  if (AXES == 3) {
    memcpy(u, u + DEPTH * PLANE, PLANE * sizeof *u);
    memcpy(u + (DEPTH + 1) * PLANE, u + PLANE, PLANE * sizeof *u);
  }
  for (int k = 0; k < DEPTH; k++) {
    for (int j = 0; j < N; j++) {
      for (int at = AT(0, j, k); at < AT(N, j, k); at++) {
        double c = u[at], around = u[at - 1] + u[at + 1] + u[at - ROW] + u[at + ROW];
        if (AXES == 3) around += u[at - PLANE] + u[at + PLANE];
        next[at] = c + DT * (KAPPA * (around - 2 * AXES * c) + c - c * c * c);
      }
    }
  }
}

static void step(void) {
  double *old = current;
  advance(old, spare);
  current = spare;
  spare = old;
}

static double mean_square(void) {
  double squares = 0;
  for (int k = 0; k < DEPTH; k++)
    for (int j = 0; j < N; j++)
      for (int i = 0; i < N; i++) squares += current[AT(i, j, k)] * current[AT(i, j, k)];
  return squares / N / N / DEPTH;
}

int main(void) {
  current = calloc((DEPTH + 2) * PLANE, sizeof *current);
  spare = calloc((DEPTH + 2) * PLANE, sizeof *spare);
  for (int k = 0; k < DEPTH; k++)
    for (int j = 0; j < N; j++)
      for (int i = 0; i < N; i++) current[AT(i, j, k)] = initial(i, j) * (AXES == 3 ? cos(0.1 * (k + 0.5)) : 1);
  serve(step, mean_square);
}
