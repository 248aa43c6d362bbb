/** Steppers whose loops are compiled by gcc. All else, such as ghosts and the band's lists, is done as usual and not timed. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../formats/package-path.js';
import type { Routine } from '../../numerics/kernel/routine.js';
import { Workspace } from '../../numerics/kernel/workspace.js';
import type { Stepper } from '../../solvers/scheme.js';
import { loopToC } from './loop-to-c.js';

type Addon = (memory: Uint8Array, call: Float64Array) => void;

const here = (name: string): string => packagePath('scripts', 'speed', name);
let compiled = 0;

function compile(body: string, flags: readonly string[], folder: string): Addon {
  const stem = join(folder, `loop-${compiled++}`);
  writeFileSync(`${stem}.c`, body);
  // Without the last two flags gcc leaves a loop with a root or a choice in it scalar.
  const options = [...flags, '-shared', '-fPIC', '-fno-math-errno', '-fno-trapping-math'];
  execFileSync('gcc', [...options, `-DBODY="${stem}.c"`, here('native.c'), '-o', `${stem}.node`, '-lm']);
  const addon = { exports: {} };
  process.dlopen(addon, `${stem}.node`);
  return addon.exports as Addon;
}

/** `seconds` is the time spent inside the C loops so far. `folder` takes the compiler's files. */
export async function inC(
  create: () => Promise<Stepper>,
  flags: readonly string[],
  folder: string,
): Promise<{ stepper: Stepper; seconds(): number }> {
  const call = new Float64Array(4);
  const sweeps = readFileSync(here('alternating.c'), 'utf8');
  let isBuilt = false;
  Workspace.standIn = (memory, name, source, own): Routine => {
    let addon: Addon | undefined;
    const bytes = new Uint8Array(memory.buffer);
    return (block, from, to, thread) => {
      // Loops that set the stepper up, or observe it, are no part of a step.
      if (!isBuilt || source?.loop.reductions.length) return own(block, from, to, thread);
      addon ??= compile(
        source ? loopToC(source) : `${name === 'solveRows' ? '#define ROWS\n' : ''}${sweeps}`,
        flags,
        folder,
      );
      [call[0], call[1], call[2]] = [block, from, to];
      addon(bytes, call);
    };
  };
  try {
    return { stepper: await create(), seconds: () => call[3] };
  } finally {
    Workspace.standIn = undefined;
    isBuilt = true;
  }
}
