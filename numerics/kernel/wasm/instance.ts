import { FUNCTIONS } from '../../expression/operations.js';

const instances = new WeakMap<WebAssembly.Memory, WeakMap<WebAssembly.Module, WebAssembly.Instance>>();

export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory): WebAssembly.Exports {
  const known = instances.get(memory) ?? new WeakMap<WebAssembly.Module, WebAssembly.Instance>();
  const instance = known.get(module) ?? new WebAssembly.Instance(module, { env: { memory }, math: FUNCTIONS });
  instances.set(memory, known.set(module, instance));
  return instance.exports;
}
