/** Both ways to install, by the starter workflow, from a copy of the working tree that has nothing built, with no compiler. */
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from '../../formats/package-path.js';
import { project } from '../support/cli.js';
import { moduleCase, schemeModule } from '../support/modules.js';

const home = mkdtempSync(join(tmpdir(), 'phasecheck-install-'));
const [repository, bin] = [join(home, 'repository'), join(home, 'bin')];
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache|userconfig))/.test(name)),
  ),
  PATH: bin,
};

function call(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  expect(status, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

function commitAll(folder) {
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const command of ['init -q', 'add .', 'commit -qm Copy', 'update-ref refs/remotes/origin/main HEAD'])
    call(folder, 'git', ...identity, ...command.split(' '));
}

/** Runs the commands of the starter's workflow for a pull request, as a runner does: after a failure, only those for always. */
function runWorkflow(source) {
  const [user, runner] = [project(), project({ path: '', summary: '' })];
  user.run('init', '--lang', 'typescript');
  commitAll(user.folder);
  let failure;
  for (const step of parse(user.read('.github/workflows/phasecheck.yml')).jobs.verify.steps) {
    if (!step.run || (failure && step.if !== 'always()')) continue;
    const own = Object.entries(step.env ?? {}).map(([name, text]) => [
      name,
      text.replace('${{ vars.PHASECHECK_PACKAGE }}', source),
    ]);
    const variables = {
      ...{ ...env, ...Object.fromEntries(own), RUNNER_TEMP: runner.folder, npm_config_prefer_offline: 'true' },
      ...{ GITHUB_BASE_REF: 'main', GITHUB_PATH: runner.path('path'), GITHUB_STEP_SUMMARY: runner.path('summary') },
      PATH: [...runner.read('path').split('\n').filter(Boolean), bin].join(delimiter),
    };
    const { status, stdout, stderr } = spawnSync('bash', ['-ec', step.run], { cwd: user.folder, env: variables });
    if (status !== 0) failure = `${failure ?? ''}${stdout}${stderr}`;
  }
  return { failure, runner };
}

beforeAll(() => {
  mkdirSync(bin);
  for (const name of 'node npm npx git sh bash env dirname basename sed uname mkdir find cat'.split(' ')) {
    const found =
      name === 'node'
        ? process.execPath
        : execFileSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).trim();
    symlinkSync(found, join(bin, name));
  }
  const files = call(packagePath(), 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && existsSync(packagePath(name))))
    cpSync(packagePath(file), join(repository, file));
  commitAll(repository);
});
afterAll(() => rmSync(home, { recursive: true, force: true }));

const program = `
import { check, exitStatus, verify, type Results } from 'phasecheck';
import scheme from './mine.js';

const results: Results = await verify(['allen-cahn/sbdf2'], { check: 'time-order' });
const [entry] = await check('decay.yaml', { check: 'order' });
// @ts-expect-error -- the types are real ones, not any
const wrong: number = entry.verdict;
console.log(JSON.stringify([exitStatus(results.checks), wrong, scheme.id]));
`;

let packed;
const tarball = () =>
  (packed ??= join(
    home,
    call(packagePath(), 'npm', 'pack', '--silent', '--pack-destination', home).trim().split('\n').at(-1),
  ));

test.each(['', 'phasecheck'])('given "%s" for a source, the workflow stops and installs nothing', (source) => {
  const { failure, runner } = runWorkflow(source);
  expect(failure).toMatch(/^::error::Set the repository variable PHASECHECK_PACKAGE.*\n$/);
  expect(existsSync(runner.path('phasecheck'))).toBe(false);
});

test('publint and attw find nothing wrong with the package', { timeout: 600_000 }, () => {
  call(home, 'npx', '--yes', 'publint@0.3.25', 'run', '--strict', tarball());
  call(home, 'npx', '--yes', '@arethetypeswrong/cli@0.18.5', tarball(), '--ignore-rules', 'cjs-resolves-to-esm');
});

test.each([
  ['npm pack', tarball],
  ['a git URL', () => `git+file://${repository}`],
])('installed from %s, the workflow, the command and a typed import work', { timeout: 900_000 }, (_, source) => {
  const { failure, runner } = runWorkflow(source());
  expect(failure).toBeUndefined();
  expect(runner.read('summary')).toMatch(/time-order.*speed|speed.*time-order/s);
  const folder = runner.path('phasecheck');
  const path = (name) => join(folder, name);
  const write = (name, text) => runner.write(join('phasecheck', name), text);

  const files = readdirSync(path('node_modules'), { recursive: true }).map((name) => join('node_modules', name));
  expect(files.reduce((bytes, name) => bytes + lstatSync(path(name)).size, 0)).toBeLessThan(20e6);
  const notices = readFileSync(path('node_modules/phasecheck/dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['ajv', 'h5wasm', 'mathjs', 'pure-rand', 'yaml'])
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));

  // The whole quick tier is run elsewhere. A shard loads every case, and the rest reach each kind of kernel and worker.
  const verify = (...args) => JSON.parse(call(folder, 'npx', '--no', 'phasecheck', 'verify', '--json', ...args)).checks;
  expect(verify('--shard', '40/40').length).toBeGreaterThan(0);
  expect(verify('cahn-hilliard/sbdf2', 'cubic-alloy/parareal', 'sharp-interface/pipe').length).toBeGreaterThan(5);
  expect(readFileSync(path('phasecheck-out/index.html'), 'utf8')).toContain('All as expected');

  call(folder, 'npm', 'pkg', 'set', 'type=module');
  write('decay.yaml', moduleCase);
  write('mine.ts', schemeModule());
  write('main.ts', program);
  const flags = '--strict --module nodenext --target es2022 --outDir built'.split(' ');
  call(folder, 'node', packagePath('node_modules', 'typescript', 'bin', 'tsc'), ...flags, 'main.ts');
  expect(JSON.parse(call(folder, 'node', 'built/main.js'))).toEqual([0, 'confirmed', 'mine/euler']);
});
