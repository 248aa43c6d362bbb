// AssemblyScript. Arrays of float64 by address. `at` and `put` take address zero for an absent array.

export function at(array: usize, index: i32): f64 {
  return array ? load<f64>(array + 8 * <usize>index) : 0;
}

export function put(array: usize, index: i32, value: f64): void {
  if (array) store<f64>(array + 8 * <usize>index, value);
}

export function addTo(array: usize, index: i32, value: f64): void {
  store<f64>(array + 8 * <usize>index, load<f64>(array + 8 * <usize>index) + value);
}

export function item(array: usize, index: i32): f64 {
  return load<f64>(array + 8 * <usize>index);
}
