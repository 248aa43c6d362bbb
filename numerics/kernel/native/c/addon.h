/* Makes a library a Node.js addon; see ../addon.ts. It declares the little of Node-API that it needs, which is stable
 * from version to version, so that Node's headers need not be installed. */
typedef void *handle;
typedef __SIZE_TYPE__ size_t;
int napi_get_cb_info(handle, handle, size_t *, handle *, handle *, void **);
int napi_get_typedarray_info(handle, handle, int *, size_t *, void **, handle *, size_t *);
int napi_create_function(handle, const char *, size_t, handle (*)(handle, handle), void *, handle *);
int napi_set_named_property(handle, handle, const char *, handle);
int napi_call_function(handle, handle, handle, size_t, const handle *, handle *);
int napi_open_handle_scope(handle, handle *);
int napi_close_handle_scope(handle, handle);

typedef struct {
  char *memory;
  double *exchange;
  handle env, host;
} Call;

typedef struct {
  const char *name;
  void (*routine)(Call *);
} Export;

/* A place in the workspace's memory. */
typedef unsigned Address;

/* To be read before the first call of `host`. */
INLINE long argument(const Call *call, int k) { return call->exchange[k]; }
INLINE void *address(const Call *call, Address place) { return call->memory + place; }
/* From an entry of an argument block. */
INLINE double *pointer(const Call *call, const double *entry) { return address(call, *(const Address *)entry); }

/* One of JavaScript's functions, on every lane. */
static __attribute__((noinline)) vec host(const Call *call, int function, vec a, vec b) {
  handle scope, result;
  call->exchange[0] = function;
  call->exchange[1] = LANES;
  store(call->exchange + 8, a, LANES);
  store(call->exchange + 16, b, LANES);
  napi_open_handle_scope(call->env, &scope);
  napi_call_function(call->env, call->host, call->host, 0, 0, &result);
  napi_close_handle_scope(call->env, scope);
  return load(call->exchange + 8);
}

static handle enter(handle env, handle info) {
  size_t count = 3;
  handle args[3];
  void *export, *data[2];
  /* These fail only in a thread that is being stopped. */
  if (napi_get_cb_info(env, info, &count, args, 0, &export)) return 0;
  for (int k = 0; k < 2; k++)
    if (napi_get_typedarray_info(env, args[k], 0, 0, &data[k], 0, 0)) return 0;
  ((const Export *)export)->routine(&(Call){data[0], data[1], env, args[2]});
  return 0;
}

/* Ends a library, with a {name, routine} for each of its routines. */
#define EXPORTS(...) \
  handle napi_register_module_v1(handle env, handle exports) { \
    static const Export list[] = {{0}, __VA_ARGS__}; \
    for (size_t k = 1; k < sizeof list / sizeof *list; k++) { \
      handle function; \
      if (!napi_create_function(env, list[k].name, -1, enter, (void *)&list[k], &function)) \
        napi_set_named_property(env, exports, list[k].name, function); \
    } \
    return exports; \
  }
