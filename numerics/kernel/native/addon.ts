/** Calling a native library, which is a Node.js addon. Its side of this is c/addon.h. */
import { FUNCTIONS } from '../../expression/operations.js';

type Entry = (memory: Uint8Array, exchange: Float64Array, host: () => void) => void;

/** Native code names these by their index. */
export const HOST_FUNCTIONS = Object.keys(FUNCTIONS);
const functions: ((a: number, b: number) => number)[] = Object.values(FUNCTIONS);

/** The arguments of a routine; and then, while it runs, those of `host`. */
const exchange = new Float64Array(24);
const [FIRST, SECOND] = [8, 16];

/** What has no vector code is left to the functions that WebAssembly calls, since the C library's round otherwise. */
function host(): void {
  const apply = functions[exchange[0]];
  for (let lane = 0; lane < exchange[1]; lane++)
    exchange[FIRST + lane] = apply(exchange[FIRST + lane], exchange[SECOND + lane]);
}

const loaded = new Map<string, Record<string, Entry>>();

export function load(path: string): Record<string, Entry> {
  if (!loaded.has(path)) {
    const addon = { exports: {} };
    process.dlopen(addon, path);
    loaded.set(path, addon.exports);
  }
  return loaded.get(path)!;
}

export function loadRoutine(
  path: string,
  name: string,
  memory: WebAssembly.Memory,
): (a: number, b: number, c: number, d: number, e?: number) => void {
  const entry = load(path)[name];
  // A shared memory stays where it is when it grows.
  const start = new Uint8Array(memory.buffer, 0, 1);
  return (a, b, c, d, e = 0) => {
    exchange[0] = a;
    exchange[1] = b;
    exchange[2] = c;
    exchange[3] = d;
    exchange[4] = e;
    entry(start, exchange, host);
  };
}
