/** A program in any language, behind the Scheme interface. The protocol is in docs/guides/programs.md. */
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { InputError, messageOf } from '../../../numerics/input-error.js';
import type { Problem, Scheme, Stepper } from '../../../solvers/scheme.js';
import type { Program } from '../../planning/case.generated.js';
import { Builds } from './builds.js';
import { readHistory, type History } from './history.js';
import type { Ending } from './keeper.js';
import { launch, makeScratch, removeScratch } from './launch.js';
import { playback } from './playback.js';
import { checkOutputName, codeOf, filledIn, placeholdersOf, requestOf } from './request.js';
import { readSolution } from './solution.js';

type Command = Program['command'];

const DEFAULT_TIMEOUT = 300;
const TAIL_LINES = 12;
const REFUSALS: Record<string, string> = { ENOENT: 'there is no such program', EACCES: 'permission denied' };

/** What went wrong, with the command as the case has it and the end of what it printed. */
function failure(command: Command, cause: string, { stderr, stdout }: Ending): Error {
  const [stream, text] = stderr.trim() || !stdout.trim() ? ['stderr', stderr] : ['stdout', stdout];
  const tail = text.trimEnd().split('\n').slice(-TAIL_LINES).join('\n');
  const stop = /[.?]$/.test(cause) ? '' : '.';
  return new Error(
    `The command "${command.join(' ')}" ${cause}${stop}${tail && ` The end of its ${stream}:\n${tail}`}`,
  );
}

function faultOf({ refusal, timedOut, signal, status }: Ending, seconds: number): string | undefined {
  if (refusal) return `did not start: ${REFUSALS[refusal] ?? refusal}`;
  if (timedOut) return `timed out after ${seconds} s; "timeout" under "scheme" allows more`;
  if (signal) return `was killed by ${signal}`;
  return status === 0 ? undefined : `exited with status ${status}`;
}

/** From the file names in the commands, so that it is the same on every machine. */
function idOf({ command, build = [] }: Program): string {
  const words = [...command, ...build].map(String).filter((word) => !/^-|[{\s]/.test(word));
  const file = words.find((word) => /\.[a-z]\w*$/i.test(word));
  return `program/${basename(file ?? String(command[0]))}`;
}

function writeCode(code: Record<string, string>, folder: string): string {
  for (const [file, text] of Object.entries(code)) writeFileSync(join(folder, file), text);
  return folder;
}

/** `caseFolder` is that of the case file. */
export function programScheme(program: Program, caseFolder: string): Scheme {
  const { command, build, output = 'solution.csv', timeout = DEFAULT_TIMEOUT } = program;
  const folder = resolve(caseFolder, program.folder ?? '.');
  if (!existsSync(folder) || !statSync(folder).isDirectory()) throw new InputError(`there is no folder ${folder}`);
  checkOutputName(output);

  async function execute(words: Command, placeholders: [string, string][], patience = Infinity): Promise<Ending> {
    const ending = await launch(filledIn(words, new Map(placeholders)), folder, Math.min(timeout, patience));
    if (ending.timedOut && patience < timeout)
      throw new Error('it was stopped when the "seconds" of the check ran out');
    const fault = faultOf(ending, timeout);
    if (fault) throw failure(words, fault, ending);
    return ending;
  }

  const builds = build && new Builds((code, products) => execute(build, [['build', writeCode(code, products)]]));

  async function run(problem: Problem, scratch: string, codeFolder: string): Promise<Stepper> {
    const request = requestOf(problem, codeFolder, scratch, output);
    const path = join(scratch, 'request.json');
    writeFileSync(path, `${JSON.stringify(request, null, 2)}\n`);
    const ending = await execute(
      command,
      [['request', path], ['build', codeFolder], ...placeholdersOf(request)],
      problem.patience,
    );

    const attempt = async <T>(read: () => T | Promise<T>): Promise<T | Error> => {
      try {
        return await read();
      } catch (error) {
        return failure(command, `ran, but ${messageOf(error).replaceAll(join(scratch, '/'), '')}`, ending);
      }
    };
    const solution = await attempt(() => readSolution(request.output, problem));
    if (solution instanceof Error) throw solution;
    const history = await attempt<History>(() => readHistory(request.history, problem, solution.single));
    return { ...playback(problem, solution, history), seconds: ending.seconds };
  }

  return {
    id: idOf(program),
    title: command.join(' '),
    batch: true,
    adaptive: program.adaptive,
    shapes: true,
    ends: ['no-flux', 'dirichlet', 'neumann', 'robin'],
    async create(problem) {
      const scratch = makeScratch();
      try {
        const code = codeOf(problem);
        const runWith = (codeFolder: string): Promise<Stepper> => run(problem, scratch, codeFolder);
        return await (builds ? builds.use(code, runWith) : runWith(writeCode(code, scratch)));
      } finally {
        removeScratch(scratch);
      }
    },
  };
}
