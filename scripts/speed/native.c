/* A Node.js addon that runs one routine, the file BODY, on a stepper's own memory, and counts the CPU time inside it. */
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <time.h>

static inline void routine(char *memory, const uint32_t *job, long from, long to) {
#include BODY
}

/* The few parts of Node-API that it needs, so that no headers have to be installed. */
typedef void *handle;
int napi_get_cb_info(handle, handle, size_t *, handle *, handle *, void **);
int napi_get_typedarray_info(handle, handle, int *, size_t *, void **, handle *, size_t *);
int napi_create_function(handle, const char *, size_t, handle (*)(handle, handle), void *, handle *);

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

/* Takes the memory, and a Float64Array of the job's address, its range, and the seconds so far. */
static handle run(handle env, handle info) {
  size_t count = 2;
  handle args[2];
  void *data[2];
  napi_get_cb_info(env, info, &count, args, NULL, NULL);
  for (int k = 0; k < 2; k++) napi_get_typedarray_info(env, args[k], NULL, NULL, &data[k], NULL, NULL);
  double *call = data[1];
  /* Reading the clock takes time too, which the first two readings measure. */
  const double before = now(), start = now();
  routine(data[0], (uint32_t *)((char *)data[0] + (size_t)call[0]), call[1], call[2]);
  call[3] += now() - start - (start - before);
  return NULL;
}

handle napi_register_module_v1(handle env, handle exports) {
  napi_create_function(env, "run", 3, run, NULL, &exports);
  return exports;
}
