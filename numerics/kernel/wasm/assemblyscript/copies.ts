// AssemblyScript. Fills ghost cells from a list; see numerics/grid/ghosts.ts.

/** The integers from `list` up to `end` are pairs of byte offsets into `values`: where to copy to, and from. */
export function copy(values: usize, list: usize, end: usize): void {
  for (; list < end; list += 8) store<f64>(values + load<u32>(list), load<f64>(values + load<u32>(list, 4)));
}
