/** From a user's table to a results document. */
import { parse } from 'node:path';
import { readTables } from '../../../formats/table/loose/find.js';
import type { NumberTable } from '../../../formats/table/read.js';
import { resultsOf } from '../../results/document.js';
import type { Entry, Results } from '../../results/results.generated.js';
import { shellWord } from '../../results/wording.js';
import type { Finding } from '../finding.js';

export type TableKind = 'order' | 'gci' | 'energy' | 'conserved';

/** `flags` are those that decide the verdict, for the command that repeats it. */
export async function checkTable(
  kind: TableKind,
  file: string,
  flags: readonly string[],
  analyse: (tables: NumberTable[]) => Finding[],
): Promise<Results> {
  const began = performance.now();
  const findings = analyse(await readTables(file, flags.includes('--across')));
  const { name } = parse(file);
  const entries = findings.map(({ part, claim, verdict, claimed, observed, reason, evidence }, k): Entry => {
    const repeated = findings.findIndex((other) => other.part === part) < k;
    return {
      id: `${name}/${kind}/${part}${repeated ? `-${k + 1}` : ''}`,
      scheme: `table/${name}`,
      kind,
      verdict,
      expect: 'confirmed',
      claimed: claimed ?? null,
      observed: observed ?? null,
      reason,
      seconds: Number(((performance.now() - began) / 1000 / findings.length).toPrecision(3)),
      check: `${name}/${kind}`,
      claim,
      command: ['phasecheck', kind, file.replace(/^-/, './-'), ...flags].map(shellWord).join(' '),
      evidence,
    };
  });
  // By way of JSON, a number that is not finite becomes null.
  return resultsOf(JSON.parse(JSON.stringify(entries)) as Entry[], 0);
}
