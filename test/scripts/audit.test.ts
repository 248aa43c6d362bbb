import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jobOf } from '../../harness/execution/job.js';
import { parseCase } from '../../harness/planning/case.js';
import { codeOfModule, codesOf } from '../../scripts/audit/code.js';
import { auditedJobs, auditFiles } from '../../scripts/audit/files.js';
import { readPapers } from '../../scripts/audit/papers.js';
import { readRecord, updated } from '../../scripts/audit/record.js';
import { dueOf } from '../../scripts/audit/rerun.js';
import { standingsOf } from '../../scripts/audit/standing.js';
import { leadOf } from '../../scripts/audit/summary.js';
import { project } from '../support/cli.js';

const [jobs, papers, record] = [await auditedJobs(), readPapers(), readRecord()];
const standings = standingsOf(jobs, record, papers);
const ids = (chosen) => chosen.map(({ job }) => job.id);
const named = (id) => jobs.find((job) => job.id === id);
const entryFor = ({ id, experiment }, keys) => ({
  id,
  check: id,
  experiment,
  verdict: 'refuted',
  observed: 1,
  seconds: 1,
  evidence: {},
  ...keys,
});

test('the pages, the totals and the costs are those of the record (npm run audit renews them)', () => {
  expect(record.map(({ id }) => id)).toEqual(ids(standings.filter(({ claims }) => claims.length)));
  for (const [path, text] of Object.entries(auditFiles(jobs, record)))
    expect(readFileSync(path, 'utf8') === text, path).toBe(true);
  expect(readFileSync('README.md', 'utf8')).toContain(leadOf(standings));
});

test('every check has a paper and a basis, and every check not run a cost', () => {
  expect(new Set(papers.map(({ page }) => page)).size).toBe(papers.length);
  expect(papers.filter(({ other }) => !other)).toHaveLength(15);
  expect(ids(standings.filter(({ paper }) => !paper))).toEqual([]);
  expect(ids(standings.filter(({ job }) => !job.check.basis))).toEqual([]);
  expect(ids(standings.filter(({ claims }) => claims.some(({ status }) => status === 'unexplained')))).toEqual([]);
  expect(ids(standings.filter(({ job, claims }) => !claims.length && !job.check.cost))).toEqual([]);
});

test('a finding is shown by a check, and is put to a paper only if the paper makes the claim', () => {
  for (const finding of papers.flatMap(({ findings = [] }) => findings)) {
    const own = standings.filter(({ findings }) => findings.includes(finding));
    expect(own.length, finding.what).toBeGreaterThan(0);
    expect(
      own.flatMap(({ findings }) => findings).every(({ kind }) => kind === finding.kind),
      finding.what,
    ).toBe(true);
    const theirs = own.some(({ job }) => ['published', 'stated'].includes(job.check.basis));
    expect(theirs, finding.what).toBe(finding.kind !== 'ours');
  }
});

test('an outcome counts only for the experiment that gave it, and a miss is never a confirmation', async () => {
  const job = named('allen-cahn/feng-table-1/dt=1');
  const statuses = async (checks, current = job) =>
    standingsOf([current], await updated(record, [{ checks }], [current], new Map()), papers)[0].claims.map(
      ({ status }) => status,
    );
  expect(await statuses([entryFor(job)])).toEqual(['unexplained']);
  expect(await statuses([entryFor(job, { experiment: 'older' })])).toEqual(['confirmed']);
  expect(await statuses([entryFor(job, { evidence: { unfinished: true } })])).toEqual(['confirmed']);
  expect(await statuses([entryFor(job)], { ...job, experiment: 'edited' })).toEqual([]);
});

test('a new tolerance judges the recorded number anew, and a new run or a near call needs another', async () => {
  const { id, source, index } = named('dilute-alloy/pure-melt/explicit');
  const verdicts = async (old, text) => {
    const job = await jobOf(parseCase({ ...source, text: source.text.replace(old, text) }), index, 1);
    return (await updated(record, [], [job], new Map())).flatMap(({ claims }) => claims.map(({ verdict }) => verdict));
  };
  const { observed } = record.find((outcome) => outcome.id === id).claims[0];
  expect(await verdicts('tolerance: 5%', 'tolerance: 6%')).toEqual(['confirmed']);
  expect(await verdicts('tolerance: 5%', 'tolerance: 1%')).toEqual(['refuted']);
  expect(await verdicts('tolerance: 5%', `tolerance: ${0.017 - observed}`)).toEqual([]);
  expect(await verdicts('lambda: 6.383', 'lambda: 6')).toEqual([]);
});

test('an outcome is stale unless it is known to come from the present code, and then is due', async () => {
  const job = named('dilute-alloy/pure-melt/explicit');
  const codes = (digest) => new Map([[job.id, { digest, modified: Date.parse('2020-01-02') }]]);
  const ran = (created) => updated([], [{ created, checks: [entryFor(job)] }], [job], codes('a'));
  const [fresh, early] = [await ran('2020-01-03'), await ran('2020-01-01')];
  const [kept, changed] = [await updated(fresh, [], [job], codes('a')), await updated(fresh, [], [job], codes('b'))];
  const restored = await updated(changed, [], [job], codes('a'));
  expect([fresh, early, kept, changed, restored].map(([{ stale }]) => Boolean(stale))).toEqual([
    false,
    true,
    false,
    true,
    false,
  ]);
  expect(
    [dueOf([job], fresh, 600), dueOf([job], changed, 600), dueOf([job], changed, 0.5), dueOf([job], [], 600)].map(
      ({ length }) => length,
    ),
  ).toEqual([0, 1, 0, 1]);
});

test('the digest of code follows what is imported, but not comments, types or other families', async () => {
  const { path } = project();
  mkdirSync(path('solvers'));
  const digest = async (files) => {
    for (const [name, text] of Object.entries(files)) writeFileSync(path(name), text);
    return (await codeOfModule('a.ts', path('.'))).digest;
  };
  const first = await digest({
    'a.ts': "export { b } from './b.js'; export { c } from './solvers/registry.js';",
    'b.ts': 'export const b = 1;',
    'solvers/registry.ts': 'export const c = 1;',
  });
  expect(
    await digest({ 'b.ts': '/** One. */\nexport const b: number = 1;', 'solvers/registry.ts': 'export const c = 2;' }),
  ).toBe(first);
  expect(await digest({ 'b.ts': 'export const b = 2;' })).not.toBe(first);

  const chosen = [
    'dilute-alloy/pure-melt/explicit',
    'dilute-alloy/figure-1/dx=0.8',
    'saddle/brazovskii/saddle',
    'saddle/brazovskii/minima',
  ];
  const codes = await codesOf(chosen.map(named));
  const [melt, alloy, saddle, quick] = chosen.map((id) => codes.get(id)?.digest);
  expect([melt === alloy, melt === saddle, quick]).toEqual([true, false, undefined]);
});
