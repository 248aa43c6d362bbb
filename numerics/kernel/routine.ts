/** Compiled code of any back end, bound to a memory in the calling thread. */
import { loadRoutine } from './native/addon.js';
import { instantiate } from './wasm/instance.js';

/** A module, or the path of a native library. Either can be sent to another thread. */
export type Code = WebAssembly.Module | string;

/**
 * Its arguments are counts and addresses. One that threads can share has the form (block, from, to, thread): it does
 * items `from` to `to` - 1 of the job described at address `block`.
 */
export type Routine = (a: number, b: number, c: number, d: number, e?: number) => void;

export function link(code: Code, name: string, memory: WebAssembly.Memory): Routine {
  return typeof code === 'string' ? loadRoutine(code, name, memory) : (instantiate(code, memory)[name] as Routine);
}
