/** The page of one paper, in docs/families/audit/. */
import type { Job } from '../../harness/execution/job.js';
import { short } from '../../harness/results/wording.js';
import { schemes } from '../../solvers/registry.js';
import { cell, section, table, WRITTEN_BY } from './markdown.js';
import type { Finding, Paper } from './papers.js';
import { countOf, findingsOf, type Sorted, type Standing, type Status } from './standing.js';
import { basisTable, FINDINGS, REFUTED, whatOf } from './summary.js';

const COMMON = ['check', 'where', 'claim', 'basis'];
/** Values shown for a confirmed check. */
const SHOWN = 4;
/** Where in a `source` the citation ends and the place in the paper begins. */
const PLACE =
  /\b(Tables?|Fig(ure)?s?|[Ss]ections?|Theorem|Remark|Proposition|Lemma|Example|Appendix|[Ee]q(uation)?s?|benchmark)\b|\((?!(19|20)\d\d\))[A-Z]?\.?\d/;

const figure = (value: number | string | null | undefined): string =>
  typeof value === 'number' ? short(value, 4) : (value ?? '–');

function placeOf({ check: { source = '' } }: Job): string {
  return cell(source.slice(Math.max(0, source.search(PLACE))));
}

function costOf({ cost }: Job): string {
  return cost < 120 ? `${short(cost, 2)} s` : cost < 7200 ? `${short(cost / 60, 2)} min` : `${short(cost / 3600, 2)} h`;
}

function claimOf({ check }: Job): string {
  if (check.claim) return cell(check.claim);
  if (check.kind === 'order') return `Order in ${check.refine === 'both' ? 'space and time' : check.refine}`;
  if (check.kind === 'energy') return `The ${check.energy ?? 'original'} energy falls`;
  if (check.kind !== 'conserved') return 'Values';
  return check.mirror
    ? 'Symmetry is kept'
    : `\`${check.quantity ?? 'mass'}\` is ${check.bounds ? 'bounded' : 'conserved'}`;
}

function valuesOf({ check }: Job, claims: Sorted[], most = Infinity): string {
  const numeric = claims.filter(({ observed }) => typeof observed === 'number');
  if (check.kind === 'conserved' || !numeric.length) return '';
  if (check.kind === 'energy')
    return check.limit === undefined ? '' : `stable up to dt = ${figure(numeric[0].observed)}`;
  if (check.kind === 'order') {
    const claimed = [...new Set(numeric.map((claim) => claim.claimed))];
    const spans = claimed.map((order) => {
      const orders = numeric.filter((claim) => claim.claimed === order).map(({ observed }) => observed!);
      return `${[...new Set([Math.min(...orders), Math.max(...orders)].map((value) => value.toFixed(2)))].join(' to ')} (${order})`;
    });
    return spans.join('; ');
  }
  const shown = numeric
    .slice(0, most)
    .map(
      ({ part, observed, claimed }) => `${part} ${figure(observed)}${claimed === null ? '' : ` (${figure(claimed)})`}`,
    );
  return cell(shown.join('; ') + (numeric.length > most ? `; and ${numeric.length - most} more` : ''));
}

function gapOf(job: Job, claims: Sorted[]): string {
  const wordy = claims.filter(({ claimed, observed }) => claimed === null || typeof observed !== 'number');
  const plain = claims.filter((claim) => !wordy.includes(claim));
  return [valuesOf(job, plain), ...wordy.map(({ reason }) => cell(reason!))].filter(Boolean).join('; ');
}

const nameOf = ({ job, stale }: Standing): string => `\`${job.id}\`${stale ? ' (stale)' : ''}`;

/** A row for each check and basis that has claims of this status. */
function rowsOf(
  standings: readonly Standing[],
  wanted: Status,
  rest: (job: Job, claims: Sorted[]) => string[],
): string[][] {
  return standings.flatMap((standing) => {
    const { job } = standing;
    const claims = standing.claims.filter(({ status }) => status === wanted);
    return [...new Set(claims.map(({ basis }) => basis))].map((basis) => [
      nameOf(standing),
      placeOf(job),
      claimOf(job),
      basis ?? '',
      ...rest(
        job,
        claims.filter((claim) => claim.basis === basis),
      ),
    ]);
  });
}

function refutations(standings: readonly Standing[], kind: Finding['kind']): string[] {
  const findings = findingsOf(standings, kind).map(
    (finding) => `- ${whatOf(finding)} _Repair:_ ${cell(finding.repair)}`,
  );
  const [heading, checks] = section(
    FINDINGS[kind],
    [...COMMON, 'reason'],
    rowsOf(standings, kind, ({ check }) => [cell(check.because!)]),
  );
  return heading ? [heading, findings.join('\n'), checks] : [];
}

/** `standings` are the paper's own. */
export function paperPage(paper: Paper, standings: readonly Standing[]): string {
  const schemeRows = schemes.flatMap(({ id, title = '' }) => {
    const own = standings.filter(({ job }) => job.scheme === id);
    const counts = [countOf(own, ['confirmed']), countOf(own, REFUTED), countOf(own, ['not reproduced'])];
    return countOf(own) ? [[`\`${id}\``, cell(title), ...counts.map(String)]] : [];
  });
  const blocks = [
    `# Audit: ${paper.name}`,
    WRITTEN_BY,
    `${paper.title}. See [its page](../${paper.page}); the [summary](../audit.md) says how to read this one.`,
    basisTable(standings),
    ...(schemeRows.length
      ? [table(['scheme', 'what it is', 'confirmed', 'refuted', 'not reproduced'], schemeRows)]
      : []),
    ...section(
      'Unexplained',
      [...COMMON, 'verdict'],
      rowsOf(standings, 'unexplained', (_, [first]) => [cell(`${first.verdict}: ${first.reason ?? ''}`)]),
    ),
    ...REFUTED.flatMap((kind) => refutations(standings, kind)),
    ...section(
      'Not reproduced',
      [...COMMON, 'measured (claimed)', 'what was tried'],
      rowsOf(standings, 'not reproduced', (job, claims) => [
        gapOf(job, claims),
        cell([...new Set(claims.map(({ tried }) => tried))].join(' ')),
      ]),
    ),
    ...section(
      'Not run',
      ['check', 'where', 'claim', 'cost on one core'],
      standings.flatMap(({ job, claims }) =>
        claims.length ? [] : [[`\`${job.id}\``, placeOf(job), claimOf(job), costOf(job)]],
      ),
    ),
    ...section(
      'Without a check',
      ['in the paper', 'standing'],
      Object.entries(paper.unchecked ?? {}).map((row) => row.map(cell)),
    ),
    ...section(
      'Confirmed',
      [...COMMON, 'measured (claimed)'],
      rowsOf(standings, 'confirmed', (job, claims) => [valuesOf(job, claims, SHOWN)]),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}
