/** Running the checks whose outcome is stale or missing. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../formats/package-path.js';
import type { Job } from '../../harness/execution/job.js';
import { readResults } from '../../harness/results/read.js';
import type { Results } from '../../harness/results/results.generated.js';
import type { Outcome } from './record.js';

/** Cheapest first. The `cost` is what the check last took, or else what its case says. */
export function dueOf(jobs: readonly Job[], record: readonly Outcome[], limit: number): Job[] {
  return jobs
    .flatMap((job) => {
      const outcome = record.find(({ id }) => id === job.id);
      return outcome && !outcome.stale ? [] : [{ ...job, cost: outcome?.seconds ?? job.cost }];
    })
    .filter(({ cost }) => cost <= limit)
    .sort((a, b) => a.cost - b.cost);
}

/** In a process of its own, as a user would. */
export async function resultsFor({ source, check }: Job): Promise<Results> {
  const out = mkdtempSync(join(tmpdir(), 'phasecheck-audit-'));
  try {
    const command = [
      packagePath('dist', 'cli.js'),
      'verify',
      source.id,
      '--check',
      check.id,
      '--jobs',
      '1',
      '--out',
      out,
    ];
    await once(spawn(process.execPath, command, { stdio: ['ignore', 'ignore', 'inherit'] }), 'close');
    return readResults(out);
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
