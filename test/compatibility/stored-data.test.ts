/** The files in test/fixtures/format-1 are never written again: every later version must open them as they are. */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../formats/package-path.js';
import { readHistory } from '../../harness/execution/bench/history.js';
import { project } from '../support/cli.js';

const STORED = packagePath('test', 'fixtures', 'format-1');

function stored() {
  const made = project();
  cpSync(STORED, made.folder, { recursive: true });
  return made;
}

test('a case gives the verdicts that it gave', () => {
  const { json, read } = stored();
  const claims = ({ checks }) => checks.map(({ id, claimed, verdict }) => ({ id, claimed, verdict }));
  // In place, since its ids begin with the name of its folder.
  const { document } = json('verify', join(STORED, 'case.yaml'));
  expect(claims(document)).toEqual(claims(JSON.parse(read('results.json'))));
});

test('a results document opens whole', () => {
  const { json, read } = stored();
  const { status, document } = json('report', 'results.json');
  expect([status, document]).toEqual([0, JSON.parse(read('results.json'))]);
});

test('a shard knows what it lacks', () => {
  const { status, stderr, document } = stored().json('report', 'shard.json');
  expect([status, stderr]).toEqual([3, expect.stringContaining('shard 1/2 is missing')]);
  expect(document.checks.map(({ id }) => id)).toEqual(['format-1/order/missing', 'format-1/mass']);
});

test('a benchmark history is read and added to', () => {
  const { run, path, read } = stored();
  const first = JSON.parse(read('history.jsonl'));
  expect(run('bench', 'case.yaml', '--budget', '0.05', '--history', 'history.jsonl').status).toBe(0);
  expect(readHistory(path('history.jsonl'))).toEqual({ records: [first, expect.any(Object)], damaged: [] });
});

test('a run continues from a checkpoint', () => {
  const { json, path } = stored();
  expect(json('run', 'case.yaml', '--out', '.', '--resume').document).toMatchObject({ resumedFrom: 10, time: 0.2 });
  json('run', 'case.yaml', '--out', 'whole');
  const numbers = (name) => readFileSync(path(name), 'utf8').trim().replace(/.*\n/, '').split(/[\n,]/).map(Number);
  // Not to the bit: a later version may sum in another order.
  expect(numbers('history.csv')).toEqual(numbers('whole/history.csv').map((value) => expect.closeTo(value, 12)));
});
