/* What the C yardsticks share. Each line "STEPS" on stdin is answered with the processor time that they took, and the
 * mean of u^2 after them. */
#include <math.h>
#include <stdio.h>
#include <time.h>

static const double KAPPA = 1, DT = 0.1;

static double initial(int i, int j) { return 0.1 + 0.5 * sin(0.3 * (i + 0.5)) * cos(0.2 * (j + 0.5)); }

static void serve(void (*step)(void), double (*mean_square)(void)) {
  for (int steps; scanf("%d", &steps) == 1; fflush(stdout)) {
    const clock_t began = clock();
    while (steps--) step();
    const double seconds = (double)(clock() - began) / CLOCKS_PER_SEC;
    printf("%.9f %.15g\n", seconds, mean_square());
  }
}
