import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { outcomeOf } from '../../harness/results/outcome.js';
import { readResults } from '../../harness/results/read.js';
import { readRecord } from '../../scripts/audit/record.js';
import { project } from '../support/cli.js';

test(
  'every shipped quick check ends as its case expects and as the audit says, in a report under 10 MB',
  { timeout: 900_000 },
  () => {
    const { run, path } = project();
    const { status, stderr } = run('verify');
    const { checks } = readResults(path('phasecheck-out'));
    expect(
      checks.filter((entry) => outcomeOf(entry) !== 'expected').map(({ id, reason }) => `${id}: ${reason}`),
    ).toEqual([]);
    expect(status, stderr).toBe(0);
    expect(checks.length).toBeGreaterThan(100);
    expect(statSync(path('phasecheck-out/index.html')).size).toBeLessThan(10e6);

    const recorded = new Set(
      readRecord().flatMap(({ id, claims }) =>
        claims.map(({ part, verdict }) => `${part ? `${id}/${part}` : id}: ${verdict}`),
      ),
    );
    expect(checks.map(({ id, verdict }) => `${id}: ${verdict}`).filter((line) => !recorded.has(line))).toEqual([]);
  },
);
