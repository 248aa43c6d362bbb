/** Which back end is asked for in this thread and in those that it starts, and which then ran. */
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { InputError, messageOf } from '../input-error.js';
import { tryNative } from './native/backend.js';

export type BackendName = 'wasm' | 'native';
export type BackendChoice = BackendName | 'auto';

export interface Usage {
  choice: BackendChoice;
  /** Shared between threads: for WebAssembly and for native code, whether a kernel was built. */
  built: Int32Array;
  /** Why native code was wanted and could not be had, as a sentence. */
  note?: string;
}

const KEY = 'phasecheck.backend';

/** Holds for the workspaces that are made from now on. Refuses `native` where that cannot work. */
export function chooseBackend(choice: BackendChoice = 'auto'): Usage {
  try {
    if (choice === 'native') tryNative();
  } catch (error) {
    throw new InputError(`--backend native: ${messageOf(error)}`);
  }
  const usage = { choice, built: new Int32Array(new SharedArrayBuffer(8)) };
  setEnvironmentData(KEY, usage);
  return usage;
}

export const currentUsage = (): Usage => (getEnvironmentData(KEY) as Usage | undefined) ?? chooseBackend();

export function recordBuilt({ built }: Usage, name: BackendName): void {
  built[Number(name === 'native')] = 1;
}

/** `native` if any kernel was; undefined if there were no kernels. */
export const backendOf = ({ built }: Usage): BackendName | undefined =>
  built[1] ? 'native' : built[0] ? 'wasm' : undefined;

/** For a timing, which says nothing if some kernels fell back. */
export function requireUnmixed({ note }: Usage): void {
  if (note) throw new Error(`A benchmark must run on one back end. ${note}`);
}
