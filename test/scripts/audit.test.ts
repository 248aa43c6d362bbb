import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { auditedJobs, auditFiles, readPapers } from '../../scripts/audit/files.js';
import { paperOf, repairOf } from '../../scripts/audit/page.js';
import { readRecord, updated } from '../../scripts/audit/record.js';
import { standingsOf, totalsOf } from '../../scripts/audit/standing.js';

const [jobs, papers, record] = [await auditedJobs(), readPapers(), readRecord()];
const standings = standingsOf(jobs, record);
const ids = (chosen) => chosen.map(({ job }) => job.id);

test('the pages, the totals and the costs are those of the record (npm run audit renews them)', () => {
  for (const [path, text] of Object.entries(auditFiles(jobs, updated(record, [], jobs))))
    expect(readFileSync(path, 'utf8') === text, path).toBe(true);
  expect(readFileSync('README.md', 'utf8')).toContain(`Of ${totalsOf(standings).claims} claims`);
});

test('every check has a paper, every refutation a repair, and every check not run a cost', () => {
  expect(new Set(papers.map(({ page }) => page)).size).toBe(17);
  expect(papers).toHaveLength(17);
  expect(ids(standings.filter(({ job }) => !paperOf(papers, job.id)))).toEqual([]);
  const having = (wanted) => standings.filter(({ claims }) => claims.some(({ status }) => status === wanted));
  expect(ids(having('refuted').filter(({ job }) => !repairOf(paperOf(papers, job.id), job.id)))).toEqual([]);
  expect(ids(having('unexplained'))).toEqual([]);
  expect(ids(standings.filter(({ job, claims }) => !claims.length && !job.check.cost))).toEqual([]);
});

test('an outcome counts only for the experiment that gave it, and a miss is never a confirmation', () => {
  const job = jobs.find(({ id }) => id === 'allen-cahn/feng-table-1/dt=1');
  const entry = { id: job.id, check: job.id, experiment: job.experiment, verdict: 'refuted', observed: 1, seconds: 1 };
  const statuses = (checks, current = job) =>
    standingsOf([current], updated(record, [{ checks }], [current]))[0].claims.map(({ status }) => status);
  expect(statuses([entry])).toEqual(['unexplained']);
  expect(statuses([{ ...entry, experiment: 'older' }])).toEqual(['confirmed']);
  expect(statuses([entry], { ...job, experiment: 'edited' })).toEqual([]);
});
