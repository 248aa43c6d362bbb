/** Both ways to install, from a copy of the working tree that has nothing built, with no compiler on the PATH. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packagePath } from '../../numerics/package-path.js';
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

beforeAll(() => {
  mkdirSync(bin);
  for (const name of ['node', 'npm', 'npx', 'git', 'sh', 'bash', 'env', 'dirname', 'basename', 'sed', 'uname']) {
    const found =
      name === 'node'
        ? process.execPath
        : execFileSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).trim();
    symlinkSync(found, join(bin, name));
  }
  const files = call(packagePath(), 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && existsSync(packagePath(name))))
    cpSync(packagePath(file), join(repository, file));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'Copy'],
  ])
    call(repository, 'git', ...identity, ...args);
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

const tarball = () =>
  join(home, call(packagePath(), 'npm', 'pack', '--silent', '--pack-destination', home).trim().split('\n').at(-1));

test.each([
  ['npm pack', tarball],
  ['a git URL', () => `git+file://${repository}`],
])('installed from %s, the command and a typed import work', { timeout: 600_000 }, (_, source) => {
  const { folder, write, path } = project({ 'package.json': '{ "type": "module" }' });
  call(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source());

  // The whole quick tier is run elsewhere. A shard loads every case, and the rest reach each kind of kernel and worker.
  const verify = (...args) => JSON.parse(call(folder, 'npx', '--no', 'phasecheck', 'verify', '--json', ...args)).checks;
  expect(verify('--shard', '40/40').length).toBeGreaterThan(0);
  expect(verify('cahn-hilliard/sbdf2', 'cubic-alloy/parareal', 'sharp-interface/pipe').length).toBeGreaterThan(5);
  expect(readFileSync(path('phasecheck-out/index.html'), 'utf8')).toContain('All as expected');
  call(folder, 'npx', '--no', 'phasecheck', 'init', '--lang', 'typescript', '--out', 'starter');

  write('decay.yaml', moduleCase);
  write('mine.ts', schemeModule());
  write('main.ts', program);
  const flags = '--strict --module nodenext --target es2022 --outDir built'.split(' ');
  call(folder, 'node', packagePath('node_modules', 'typescript', 'bin', 'tsc'), ...flags, 'main.ts');
  expect(JSON.parse(call(folder, 'node', 'built/main.js'))).toEqual([0, 'confirmed', 'mine/euler']);
});
