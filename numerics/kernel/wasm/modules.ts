/** Compiled WebAssembly: loops assembled from text at run time, and the fixed kernels that the build produces. */
import { readFileSync } from 'node:fs';
import loadWabt from 'wabt';
import { builtFile } from '../built-file.js';

const MAX_CACHED = 512;
const wabt = await loadWabt();
const modules = new Map<string, WebAssembly.Module>();

function cached(key: string, binary: () => Uint8Array): WebAssembly.Module {
  const module = modules.get(key) ?? new WebAssembly.Module(binary() as BufferSource);
  modules.delete(key);
  modules.set(key, module);
  if (modules.size > MAX_CACHED) modules.delete(modules.keys().next().value!);
  return module;
}

export function assemble(text: string): WebAssembly.Module {
  return cached(text, () => {
    const parsed = wabt.parseWat('kernel', text, { simd: true, threads: true });
    try {
      parsed.resolveNames();
      return parsed.toBinary({}).buffer;
    } finally {
      parsed.destroy();
    }
  });
}

/** The module built from the file of this name in numerics/kernel/wasm/assemblyscript/. */
export function fixedKernels(name: string): WebAssembly.Module {
  return cached(name, () => readFileSync(builtFile(`${name}.wasm`)));
}
