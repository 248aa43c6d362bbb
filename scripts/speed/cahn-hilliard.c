/* The yardstick for a spectral step: periodic Cahn-Hilliard on N x N cells by semi-implicit Euler, with two of FFTW's
 * real transforms, planned by measurement, and the multipliers tabulated. */
#include <fftw3.h>
#include "yardstick.h"

#define HALF (N / 2 + 1)

static double u[N * N] __attribute__((aligned(64))), damping[N * HALF], weight[N * HALF];
static fftw_complex modes[N * HALF], spectrum[N * HALF] __attribute__((aligned(64)));
static fftw_plan forward, inverse;

static void step(void) {
  for (int at = 0; at < N * N; at++) u[at] *= u[at] * u[at] - 1;
  fftw_execute(forward);
  for (int at = 0; at < N * HALF; at++)
    for (int part = 0; part < 2; part++)
      spectrum[at][part] = modes[at][part] = damping[at] * modes[at][part] - weight[at] * spectrum[at][part];
  fftw_execute(inverse);
}

static double mean_square(void) {
  double squares = 0;
  for (int at = 0; at < N * N; at++) squares += u[at] * u[at];
  return squares / N / N;
}

int main(void) {
  forward = fftw_plan_dft_r2c_2d(N, N, u, spectrum, FFTW_MEASURE);
  inverse = fftw_plan_dft_c2r_2d(N, N, spectrum, u, FFTW_MEASURE);
  for (int at = 0; at < N * N; at++) u[at] = initial(at % N, at / N);
  fftw_execute(forward);
  for (int at = 0; at < N * HALF; at++) {
    const double k2 = pow(2 * M_PI / N, 2) * (pow(at % HALF, 2) + pow(fmin(at / HALF, N - at / HALF), 2));
    damping[at] = 1 / (1 + DT * KAPPA * k2 * k2);
    weight[at] = DT * k2 * damping[at] / N / N;
    for (int part = 0; part < 2; part++) modes[at][part] = spectrum[at][part] / N / N;
  }
  serve(step, mean_square);
}
