/** Truth against verdict. */
import { KINDS, WAYS, type Claim } from './claim.js';
import type { Judged } from './judge.js';

type Mark = 'right' | 'undecided' | 'wrong';

/** `inconclusive` and `error` are undecided. */
function markOf({ claim, verdict }: Judged): Mark {
  if (verdict !== 'confirmed' && verdict !== 'refuted') return 'undecided';
  return (verdict === 'confirmed') === !claim.fault ? 'right' : 'wrong';
}

export function countsOf(all: readonly Judged[], truth: boolean): Record<Mark | 'claims', number> {
  const marks = all.filter(({ claim }) => !claim.fault === truth).map(markOf);
  const count = (mark: Mark): number => marks.filter((one) => one === mark).length;
  return { claims: marks.length, right: count('right'), undecided: count('undecided'), wrong: count('wrong') };
}

function rowOf(name: string, all: readonly Judged[]): string[] {
  const cells = [true, false].flatMap((truth) => {
    const { claims, right, undecided, wrong } = countsOf(all, truth);
    return [claims, claims ? `${right} (${((100 * right) / claims).toFixed(1)}%)` : 0, undecided, wrong];
  });
  return [name, ...cells.map(String)];
}

/** In Markdown: a row for each kind of claim, one for each way in, and the totals. */
export function tableOf(all: readonly Judged[]): string {
  const groups = [
    ...KINDS.map((kind) => [kind, all.filter(({ claim }) => claim.kind === kind)] as const),
    ...WAYS.map((way) => [`by ${way}`, all.filter(({ claim }) => claim.way === way)] as const),
    ['all', all] as const,
  ];
  const head = ['claims', 'true', 'confirmed', 'undecided', 'refuted', 'false', 'refuted', 'undecided', 'confirmed'];
  const rows = [head, ...groups.filter(([, some]) => some.length).map(([name, some]) => rowOf(name, some))];
  const widths = head.map((_, k) => Math.max(...rows.map((row) => row[k].length)));
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  return rows.map((row) => `| ${row.map((cell, k) => cell.padEnd(widths[k])).join(' | ')} |`).join('\n');
}

export function describe({ id, way, kind, about, fault }: Claim): string {
  return `${id} (${way}, ${kind}): ${about}; ${fault ? `false: ${Object.values(fault).join(' ')}` : 'true'}`;
}

export const listOf = (all: readonly Judged[], mark: Mark): string[] =>
  all
    .filter((one) => markOf(one) === mark)
    .map(({ claim, verdict, reason }) => `${describe(claim)}\n    ${verdict}: ${reason}`);
