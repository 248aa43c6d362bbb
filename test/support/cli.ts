import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { packagePath } from '../../formats/package-path.js';

export const CLI = packagePath('dist', 'cli.js');

export const until = (condition) => vi.waitUntil(condition, { timeout: 120_000, interval: 20 });

/** A results document without what differs from one run to the next. */
export const timeless = (document) => ({
  ...document,
  created: '',
  checks: document.checks.map((entry) => ({ ...entry, seconds: 0 })),
});

/** A scratch folder holding `files`, removed after the test, in which the built command line can be run. */
export function project(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'phasecheck-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const run = (...args) =>
    spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const json = (...args) => {
    const result = run(...args, '--json');
    if (!result.stdout) throw new Error(`no document; stderr: ${result.stderr}`);
    return { ...result, document: JSON.parse(result.stdout) };
  };
  /** Runs in the background. `ended` gives the status or the signal. */
  const start = (...args) => {
    const child = spawn(process.execPath, [CLI, ...args], { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] });
    const ended = new Promise((resolve) => child.on('close', (status, signal) => resolve(signal ?? status)));
    const running = { child, ended, stderr: '' };
    child.stderr.on('data', (text) => (running.stderr += text));
    onTestFinished(() => void child.kill('SIGKILL'));
    return running;
  };
  return { folder, path, write, run, json, start, read: (name) => readFileSync(path(name), 'utf8') };
}
