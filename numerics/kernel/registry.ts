/**
 * The back ends, and which of them runs each kernel of a workspace.
 *
 * Under `auto` a kernel starts in WebAssembly, and moves to native code between two calls once it has done enough work.
 * Work is counted, never timed, so the move comes at the same step however busy the machine is.
 */
import { messageOf } from '../input-error.js';
import type { Backend } from './backend.js';
import { currentUsage, recordBuilt, type BackendName } from './choice.js';
import { native } from './native/backend.js';
import { findCompiler } from './native/compiler.js';
import { wasm } from './wasm/backend.js';

const BACKENDS: Record<BackendName, Backend> = { wasm, native };

/** Work is in WebAssembly's instructions times cells, of which a fast core does about this many in a second. */
const SECOND = 2e10;
/** A stepper that has done less than this may well be about to end. */
const LEAST_WORK = 2 * SECOND;
/** Entering native code costs about a tenth of this, so shorter calls gain nothing. */
const SHORTEST_CALL = 2e-6 * SECOND;
/** Twice the time that compiling takes: native code saves about half of a kernel's. */
const workToRepay = (instructions: number): number => (0.2 + 1e-3 * instructions) * SECOND;

export class Backends {
  private readonly usage = currentUsage();
  private work = 0;

  /**
   * Builds a kernel of about so many instructions. The function that is returned takes the work of a call, and gives
   * the build that should make it.
   */
  kernel<Built>(instructions: number, build: (backend: Backend) => Built): (work: number) => Built {
    const { usage } = this;
    const buildOn = (name: BackendName): Built => {
      const result = build(BACKENDS[name]);
      recordBuilt(usage, name);
      return result;
    };
    const natively = (): Built | undefined => {
      try {
        return !usage.note && (usage.choice === 'native' || findCompiler().isWide) ? buildOn('native') : undefined;
      } catch (error) {
        usage.note = `Kernels that native code would speed up ran as WebAssembly: ${messageOf(error)}.`;
        return undefined;
      }
    };
    let built = (usage.choice === 'native' ? natively() : undefined) ?? buildOn('wasm');
    let [mayMove, owed] = [usage.choice === 'auto', workToRepay(instructions)];
    return (work) => {
      if (work < SHORTEST_CALL) return built;
      this.work += work;
      if (mayMove && (owed -= work) < 0 && this.work > LEAST_WORK) {
        mayMove = false;
        built = natively() ?? built;
      }
      return built;
    };
  }
}
