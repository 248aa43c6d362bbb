/** `npm run corpus -- [flags]`: how often is the verdict the truth, on solvers and cases that nobody tuned? */
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import { KINDS, WAYS, type Kind, type Way } from './claim.js';
import { claimOf, drawClaims, inShortForm } from './draw.js';
import { writeClaim, writeSolvers } from './folder.js';
import { judge } from './judge.js';
import { describe, diagnosesOf, listOf, tableOf } from './tally.js';

interface Flags {
  seed: number;
  claims: number;
  kind: Kind[];
  way: Way[];
  short?: boolean;
  jobs?: number;
  id?: string[];
  write?: string;
  json?: string;
}

function whole(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above zero.');
  return Number(text);
}

const program = new Command('npm run corpus --')
  .option('--seed <n>', 'which corpus', whole, 1)
  .option('--claims <n>', 'how many claims', whole, 2000)
  .addOption(new Option('--kind <kinds...>', 'only these kinds of claim').choices(KINDS).default(KINDS))
  .addOption(new Option('--way <ways...>', 'only these ways in').choices(WAYS).default(WAYS))
  .option('--short', 'only the claims of an order, each with no solution, grids, steps or end')
  .option('--id <ids...>', 'only these claims, such as 1-42')
  .option('--write <folder>', 'write the one claim of --id into a new folder, and do not run it')
  .option('--json <file>', 'also save each claim with its fault, verdict and entries, in a new file')
  .option('--jobs <n>', 'worker processes', whole)
  .parse();
const { seed, claims: count, kind: kinds, way: ways, short, jobs, id: ids, write, json } = program.opts<Flags>();
const refuse = (message: string): never => program.error(message, { exitCode: 2 });

if (ids?.some((id) => !/^\d+-\d+$/.test(id))) refuse('an id is a seed and a place, such as 1-42');
if (json && existsSync(json)) refuse(`${json} exists already`);
const drawn = ids ? ids.map(claimOf) : drawClaims({ seed, count, kinds, ways });
const claims = short ? drawn.flatMap(inShortForm) : drawn;
if (!claims.length) refuse('no claim is of such a kind and comes in by such a way');

if (write) {
  if (ids?.length !== 1) refuse('--write needs one --id');
  if (existsSync(write) && readdirSync(write).length) refuse(`${write} is not empty`);
  mkdirSync(write, { recursive: true });
  writeSolvers(write, claims);
  console.log(`${describe(claims[0])}\nphasecheck ${writeClaim(write, claims[0], 'case').join(' ')}`);
} else {
  const began = performance.now();
  const seconds = (): string => `${((performance.now() - began) / 1000).toFixed(0)} s`;
  const all = judge(claims, jobs, (done) => console.error(`${done} of ${claims.length} claims, ${seconds()}`));
  if (json) writeFileSync(json, JSON.stringify(all));
  console.log([tableOf(all), diagnosesOf(all)].join('\n\n'));
  for (const mark of ['wrong', 'undecided', 'misnamed', 'unnamed'] as const) {
    const lines = listOf(all, mark);
    console.log([`\n${lines.length} ${mark}`, ...lines].join('\n'));
  }
  process.exitCode = listOf(all, 'wrong').length ? 1 : 0;
}
