/** Finding the C compiler, and running it. */
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';

const CANDIDATES = ['gcc', 'clang', 'cc'];
const SECONDS_ALLOWED = 300;
const FLAGS = [
  process.arch === 'x64' ? '-march=native' : '-mcpu=native',
  ...['-O2', '-fPIC', '-fno-strict-aliasing', '-fno-math-errno', '-w'],
  // Every operation is rounded as it is written. gcc's own vectoriser has been known to fuse some regardless.
  ...['-fno-fast-math', '-ffp-contract=off', '-fno-tree-vectorize', '-fno-tree-slp-vectorize'],
];
const LINKING = ['-shared', '-pipe', ...(process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : [])];

class NotInstalled extends Error {}

export class Compiler {
  /** All that the machine code depends on, besides the source. */
  readonly identity: string;
  /** Whether the processor has wider vectors than WebAssembly. */
  readonly isWide: boolean;

  constructor(private readonly command: readonly string[]) {
    // These name the compiler's version, and each extension of the processor that it will use.
    const macros = this.run(['-dM', '-E'], '');
    this.identity = JSON.stringify([command, FLAGS, LINKING, cpus()[0]?.model, macros.split('\n').sort()]);
    this.isWide = macros.includes('__AVX2__');
  }

  private run(flags: readonly string[], source: string): string {
    const [program, ...own] = this.command;
    const { error, status, signal, stdout, stderr } = spawnSync(program, [...own, ...FLAGS, ...flags, '-xc', '-'], {
      input: source,
      encoding: 'utf8',
      timeout: 1000 * SECONDS_ALLOWED,
      killSignal: 'SIGKILL',
    });
    if (status === 0) return stdout;
    if ((error as NodeJS.ErrnoException)?.code === 'ENOENT') throw new NotInstalled(`${program} is not installed`);
    const lines = (stderr ?? '').trim().split('\n');
    const said = lines.find((line) => /error/i.test(line)) ?? lines[0];
    const how = status === null ? (error?.message ?? signal) : `status ${status}`;
    throw new Error(`${program} failed (${how})${said && `: ${said.slice(0, 200)}`}`);
  }

  build(source: string, library: string): void {
    this.run([...LINKING, '-o', library], source);
  }
}

function search(named: string): Compiler {
  if (named) return new Compiler(named.split(/\s+/));
  let failure: unknown;
  for (const name of CANDIDATES) {
    try {
      return new Compiler([name]);
    } catch (error) {
      if (!(error instanceof NotInstalled)) failure ??= error;
    }
  }
  throw failure ?? new Error('no C compiler was found; install gcc or clang, or name one in PHASECHECK_CC');
}

const found = new Map<string, Compiler>();

/** Throws if there is none that runs. */
export function findCompiler(): Compiler {
  const named = process.env.PHASECHECK_CC?.trim() ?? '';
  if (!found.has(named)) found.set(named, search(named));
  return found.get(named)!;
}
