/** WebAssembly with 128-bit vectors. It is complete, and needs nothing but Node.js. */
import type { Backend } from '../backend.js';
import { WasmLoopWriter } from './emit.js';
import { assemble, fixedKernels } from './modules.js';

export const wasm: Backend = {
  loop(plan) {
    const writer = new WasmLoopWriter(plan);
    return { code: assemble(writer.text()), block: writer.block };
  },
  library: fixedKernels,
};
