/* Vectors as wide as the processor's, for gcc and clang, with the meaning that WebAssembly gives each operation.
 * No header is included: the intrinsics alone would take longer to read than a kernel takes to compile. */
#if defined __AVX512F__
#define LANES 8
#define EACH_LANE(f) f(0), f(1), f(2), f(3), f(4), f(5), f(6), f(7)
#elif defined __AVX__
#define LANES 4
#define EACH_LANE(f) f(0), f(1), f(2), f(3)
#else
#define LANES 2
#define EACH_LANE(f) f(0), f(1)
#endif

#define INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 8")
#define INFINITE __builtin_inf()

typedef double vec __attribute__((vector_size(8 * LANES)));
typedef double unaligned __attribute__((vector_size(8 * LANES), aligned(8)));
typedef double pair __attribute__((vector_size(16)));
typedef unsigned long long words __attribute__((vector_size(8 * LANES)));
typedef long long integers __attribute__((vector_size(8 * LANES)));

/* Lane k of the result is lane f(k) of a followed by b. */
#ifdef __clang__
#define SHUFFLE(a, b, f) __builtin_shufflevector(a, b, EACH_LANE(f))
#else
#define SHUFFLE(a, b, f) __builtin_shuffle(a, b, (integers){EACH_LANE(f)})
#endif

INLINE long least(long a, long b) { return a < b ? a : b; }

#define SAME(k) x
INLINE vec splat(double x) { return (vec){EACH_LANE(SAME)}; }
INLINE vec load(const double *from) { return *(const unaligned *)from; }

INLINE vec v_and(vec a, vec b) { return (vec)((words)a & (words)b); }
INLINE vec v_or(vec a, vec b) { return (vec)((words)a | (words)b); }
INLINE vec v_xor(vec a, vec b) { return (vec)((words)a ^ (words)b); }
INLINE vec v_not(vec a) { return (vec) ~(words)a; }
INLINE vec v_addBits(vec a, vec b) { return (vec)((words)a + (words)b); }
INLINE vec v_bitselect(vec yes, vec no, vec mask) { return v_or(v_and(yes, mask), v_and(no, v_not(mask))); }
INLINE vec v_lt(vec a, vec b) { return (vec)(a < b); }
INLINE vec v_le(vec a, vec b) { return (vec)(a <= b); }
INLINE vec v_gt(vec a, vec b) { return (vec)(a > b); }
INLINE vec v_ge(vec a, vec b) { return (vec)(a >= b); }
INLINE vec v_eq(vec a, vec b) { return (vec)(a == b); }
INLINE vec v_ne(vec a, vec b) { return (vec)(a != b); }
INLINE vec v_neg(vec a) { return -a; }
INLINE vec v_abs(vec a) { return v_and(a, v_not(splat(-0.0))); }

#ifdef __AVX__
#define UNARY(name, text) INLINE vec name(vec a) { vec r; __asm__(text " %1, %0" : "=v"(r) : "v"(a)); return r; }
#define BINARY(name, text) INLINE vec name(vec a, vec b) { vec r; __asm__(text " %1, %2, %0" : "=v"(r) : "v"(a), "v"(b)); return r; }
#if LANES == 8
#define ROUND "vrndscalepd"
#else
#define ROUND "vroundpd"
#endif
UNARY(v_sqrt, "vsqrtpd")
UNARY(v_nearest, ROUND " $8,")
UNARY(v_floor, ROUND " $9,")
BINARY(v_pmin, "vminpd")
BINARY(v_pmax, "vmaxpd")
#else
INLINE vec v_sqrt(vec a) { return (vec){__builtin_sqrt(a[0]), __builtin_sqrt(a[1])}; }
INLINE vec v_nearest(vec a) { return (vec){__builtin_rint(a[0]), __builtin_rint(a[1])}; }
INLINE vec v_floor(vec a) { return (vec){__builtin_floor(a[0]), __builtin_floor(a[1])}; }
INLINE vec v_pmin(vec a, vec b) { return v_bitselect(b, a, v_lt(b, a)); }
INLINE vec v_pmax(vec a, vec b) { return v_bitselect(b, a, v_lt(a, b)); }
#endif

/* The two orders differ only for a NaN or for zeros of either sign, and the NaN or the minus then survives the "or". */
INLINE vec v_min(vec a, vec b) { return v_or(v_pmin(a, b), v_pmin(b, a)); }
INLINE vec v_max(vec a, vec b) { return -v_min(-a, -b); }

#define INDEX(k) k
INLINE vec first_lanes(long count) { return (vec)((integers){EACH_LANE(INDEX)} < (integers){0} + count); }

/* Whether any bit is set. */
INLINE int any(vec a) {
#if LANES == 8
  return __builtin_ia32_cmpq512_mask((integers)a, (integers){0}, 4, 0xff) != 0;
#elif LANES == 4
  return !__builtin_ia32_ptestz256((integers)a, (integers)a);
#else
  return (((words)a)[0] | ((words)a)[1]) != 0;
#endif
}

/* The first `count` lanes, of which there is at least one. What lies beyond may be another thread's. */
INLINE void store(double *to, vec a, long count) {
  if (__builtin_expect(count >= LANES, 1)) *(unaligned *)to = a;
#if LANES == 8
  else __builtin_ia32_storeupd512_mask(to, a, (1 << count) - 1);
#elif LANES == 4
  else __builtin_ia32_maskstorepd256((vec *)to, (integers)first_lanes(count), a);
#else
  else *to = a[0];
#endif
}

/* Even cells and odd cells are added apart and in order, whatever the width. */
typedef pair sum_total;
INLINE pair sum_start(void) { return (pair){0, 0}; }
INLINE pair sum_with(pair total, vec terms, long count) {
  if (count < LANES) terms = v_and(terms, first_lanes(count));
  UNROLLED for (int k = 0; k < LANES; k += 2) total += (pair){terms[k], terms[k + 1]};
  return total;
}
INLINE double sum_of(pair total) { return total[0] + total[1]; }

typedef vec max_total;
INLINE vec max_start(void) { return splat(-INFINITE); }
INLINE vec max_with(vec total, vec terms, long count) {
  return v_max(total, count < LANES ? v_bitselect(terms, total, first_lanes(count)) : terms);
}
#define NEXT(k) (k + 1) % LANES
INLINE double max_of(vec total) {
  vec turned = total;
  for (int k = 1; k < LANES; k++) total = v_max(total, turned = SHUFFLE(turned, turned, NEXT));
  return total[0];
}

INLINE void swap(double *a, double *b) {
  const double kept = *a;
  *a = *b;
  *b = kept;
}

#define ZIP_LOW(k) (k / 2 + k % 2 * LANES)
#define ZIP_HIGH(k) (ZIP_LOW(k) + LANES / 2)
INLINE void transpose(vec rows[LANES]) {
  UNROLLED for (int round = 1; round < LANES; round *= 2) {
    vec zipped[LANES];
    UNROLLED for (int k = 0; k < LANES / 2; k++) {
      zipped[2 * k] = SHUFFLE(rows[k], rows[k + LANES / 2], ZIP_LOW);
      zipped[2 * k + 1] = SHUFFLE(rows[k], rows[k + LANES / 2], ZIP_HIGH);
    }
    UNROLLED for (int k = 0; k < LANES; k++) rows[k] = zipped[k];
  }
}
