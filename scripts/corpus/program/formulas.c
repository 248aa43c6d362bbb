/* The only file that is compiled for each problem: phasecheck's formulas, under signatures that do not vary. */
#include "problem.h"

#if DIMENSION == 1
#define AT x
#else
#define AT x, y
#endif
#if FIELDS == 1
#define OF(kind, ...) kind##_u(__VA_ARGS__)
#else
#define OF(kind, ...) (k ? kind##_v(__VA_ARGS__) : kind##_u(__VA_ARGS__))
#endif

double initial_at(int k, double x, double y) { return OF(initial, AT); }
double source_at(int k, double x, double y, double t) { return OF(source, AT, t); }
#if DIRICHLET
double wall_at(int k, double x, double y, double t) { return OF(boundary, AT, t); }
#else
double wall_at(int k, double x, double y, double t) { return 0; }
#endif
