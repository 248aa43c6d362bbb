/** Puts claims to phasecheck, by the ways in that a user has. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../formats/package-path.js';
import type { Entry, Results, Verdict } from '../../harness/results/results.generated.js';
import type { Claim } from './claim.js';
import { writeClaim, writeSolvers } from './folder.js';

export interface Judged {
  claim: Claim;
  verdict: Verdict;
  reason: string;
  /** One for each field and norm of an order. */
  entries: Entry[];
}

/** Cases for each `phasecheck verify`: enough to make its start negligible. */
const BATCH = 200;

/** The entries, or the message of a refusal. */
function phasecheck(words: string[], folder: string): Entry[] | string {
  const out = mkdtempSync(join(folder, 'out-'));
  const command = [packagePath('dist', 'cli.js'), ...words, '--json', '--out', out];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 29 });
  rmSync(out, { recursive: true });
  return stdout.trim() ? (JSON.parse(stdout) as Results).checks : stderr.trim();
}

/** A claim is confirmed if all its parts are, and refuted if any is. */
function judged(claim: Claim, entries: Entry[] | string): Judged {
  if (typeof entries === 'string') return { claim, verdict: 'error', reason: entries, entries: [] };
  const worst = (['refuted', 'error', 'inconclusive', 'confirmed'] as const)
    .map((verdict) => entries.find((entry) => entry.verdict === verdict))
    .find(Boolean);
  return { claim, verdict: worst?.verdict ?? 'error', reason: worst?.reason ?? 'There is no entry for it.', entries };
}

/** One refused case stops a whole command, so a refused batch is halved until that case stands alone. */
function verifyAll(claims: Claim[], folder: string, flags: string[]): Judged[] {
  const entries = phasecheck(['verify', ...claims.map((claim) => writeClaim(folder, claim)[1]), ...flags], folder);
  if (typeof entries !== 'string') {
    return claims.map((claim) =>
      judged(
        claim,
        entries.filter(({ id }) => id.split('/').includes(claim.id)),
      ),
    );
  }
  if (claims.length === 1) return [judged(claims[0], entries)];
  const half = claims.length >> 1;
  return [claims.slice(0, half), claims.slice(half)].flatMap((part) => verifyAll(part, folder, flags));
}

export function judge(claims: readonly Claim[], jobs?: number, progress?: (done: number) => void): Judged[] {
  const folder = mkdtempSync(join(tmpdir(), 'phasecheck-corpus-'));
  try {
    writeSolvers(folder, claims);
    const cases = claims.filter(({ way }) => way !== 'table');
    const all = claims
      .filter(({ way }) => way === 'table')
      .map((claim) => judged(claim, phasecheck(writeClaim(folder, claim), folder)));
    for (let first = 0; first < cases.length; first += BATCH) {
      all.push(...verifyAll(cases.slice(first, first + BATCH), folder, jobs ? ['--jobs', String(jobs)] : []));
      progress?.(all.length);
    }
    return all.sort((a, b) => claims.indexOf(a.claim) - claims.indexOf(b.claim));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
