/** The summary, docs/families/audit.md, and a page for each paper in docs/families/audit/. */
import type { Job } from '../../harness/execution/job.js';
import { counted, short } from '../../harness/results/wording.js';
import { schemes } from '../../solvers/registry.js';
import { totalsOf, type Standing, type Status } from './standing.js';

/** An entry of papers.yaml. */
export interface Paper {
  name: string;
  title: string;
  /** In docs/families/. The paper's page of the audit has the same name. */
  page: string;
  /** Patterns for the start of a check's id. A check belongs to the first paper that matches. */
  checks: string[];
  /** By such a pattern, what to do about a refutation. */
  repairs?: Record<string, string>;
  /** What the paper states and no check tests, each with its standing and the reason. */
  unchecked?: Record<string, string>;
}

const WRITTEN_BY = '<!-- Written by `npm run audit`, from scripts/audit/record.jsonl and papers.yaml. -->';
/** Values shown for a confirmed check. */
const SHOWN = 4;
/** Where in a `source` the citation ends and the place in the paper begins. */
const PLACE =
  /\b(Tables?|Fig(ure)?s?|[Ss]ections?|Theorem|Remark|Proposition|Lemma|Example|Appendix|[Ee]q(uation)?s?|benchmark)\b|\((?!(19|20)\d\d\))[A-Z]?\.?\d/;

const starts = (id: string, pattern: string): boolean => new RegExp(`^(${pattern})`).test(id);
const cell = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[|*<\\]/g, '\\$&')
    .trim();
const table = (columns: string[], rows: string[][]): string =>
  [columns, columns.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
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

function valuesOf({ check }: Job, claims: Standing['claims'], most = Infinity): string {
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

/** A cell that repeats the one above says so. */
function dittoed(rows: string[][]): string[][] {
  return rows.map((row, k) =>
    row.map((text, column) => (text.length > 30 && text === rows[k - 1]?.[column] ? 'As above.' : text)),
  );
}

export function repairOf({ repairs = {} }: Paper, id: string): string | undefined {
  return Object.entries(repairs).find(([pattern]) => starts(id, pattern))?.[1];
}

/** `standings` are the paper's own. */
export function paperPage(paper: Paper, standings: readonly Standing[]): string {
  const part = (heading: string, columns: string[], rows: string[][]): string[] =>
    rows.length ? [`## ${heading}`, table(columns, dittoed(rows))] : [];
  const rows = (wanted: Status, rest: (job: Job, claims: Standing['claims']) => string[]): string[][] =>
    standings.flatMap(({ job, claims }) => {
      const own = claims.filter(({ status }) => status === wanted);
      return own.length ? [[`\`${job.id}\``, placeOf(job), claimOf(job), ...rest(job, own)]] : [];
    });
  const common = ['check', 'where', 'claim'];
  const gap = (job: Job, claims: Standing['claims']): string => {
    const wordy = claims.filter(({ claimed, observed }) => claimed === null || typeof observed !== 'number');
    const plain = claims.filter((claim) => !wordy.includes(claim));
    return [valuesOf(job, plain), ...wordy.map(({ reason }) => cell(reason!))].filter(Boolean).join('; ');
  };
  const schemeRows = schemes.flatMap(({ id, title = '' }) => {
    const totals = totalsOf(standings.filter(({ job }) => job.scheme === id));
    return totals.claims
      ? [[`\`${id}\``, cell(title), ...[totals.confirmed, totals.refuted, totals['not reproduced']].map(String)]]
      : [];
  });
  const blocks = [
    `# Audit: ${paper.name}`,
    WRITTEN_BY,
    `${paper.title}. See [its page](../${paper.page}); the [summary](../audit.md) says how to read this one.`,
    headlineOf(standings),
    ...(schemeRows.length
      ? [table(['scheme', 'what it is', 'confirmed', 'refuted', 'not reproduced'], schemeRows)]
      : []),
    ...part(
      'Unexplained',
      [...common, 'verdict'],
      rows('unexplained', (_, [first]) => [cell(`${first.verdict}: ${first.reason ?? ''}`)]),
    ),
    ...part(
      'Refuted',
      [...common, 'reason', 'repair'],
      rows('refuted', (job) => [cell(job.check.because!), cell(repairOf(paper, job.id) ?? '')]),
    ),
    ...part(
      'Not reproduced',
      [...common, 'measured (claimed)', 'what was tried'],
      rows('not reproduced', (job, claims) => [
        gap(job, claims),
        cell([...new Set(claims.map(({ tried }) => tried))].join(' ')),
      ]),
    ),
    ...part(
      'Not run',
      [...common, 'cost on one core'],
      standings.flatMap(({ job, claims }) =>
        claims.length ? [] : [[`\`${job.id}\``, placeOf(job), claimOf(job), costOf(job)]],
      ),
    ),
    ...part(
      'Without a check',
      ['in the paper', 'standing'],
      Object.entries(paper.unchecked ?? {}).map((row) => row.map(cell)),
    ),
    ...part(
      'Confirmed',
      [...common, 'measured (claimed)'],
      rows('confirmed', (job, claims) => [valuesOf(job, claims, SHOWN)]),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}

export const paperOf = (papers: readonly Paper[], id: string): Paper | undefined =>
  papers.find(({ checks }) => checks.some((pattern) => starts(id, pattern)));

/** For the README too. */
export function headlineOf(standings: readonly Standing[]): string {
  const totals = totalsOf(standings);
  const unexplained = totals.unexplained ? `, ${totals.unexplained} unexplained` : '';
  return `Of ${totals.claims} claims, ${totals.confirmed} are confirmed, ${totals.refuted} refuted and ${totals['not reproduced']} not reproduced${unexplained}; ${counted(totals['not run'], 'further check')} not run.`;
}

export const standingsFor = (paper: Paper, papers: readonly Paper[], standings: readonly Standing[]): Standing[] =>
  standings.filter(({ job }) => paperOf(papers, job.id) === paper);

export function summaryPage(papers: readonly Paper[], standings: readonly Standing[]): string {
  const overview = papers.map((paper) => {
    const totals = totalsOf(standingsFor(paper, papers, standings));
    const counts = [
      totals.confirmed,
      totals.refuted,
      totals['not reproduced'],
      totals['not run'],
      Object.keys(paper.unchecked ?? {}).length,
    ];
    return [`[${paper.name}](audit/${paper.page})`, ...counts.map(String)];
  });
  return `# Audit of the papers

${WRITTEN_BY}

${headlineOf(standings)}

A claim is one entry of a results document: one value, one law, or one order of a field in a norm. Many are ours and not
the authors': "where" names the place in the paper or the derivation, and is empty for a claim that only we make. So a
refutation is not by itself a fault of a paper. We worked from machine-read texts without their figures, and a slip
called "as transcribed" may lie in that reading. "Not reproduced" is no refutation: the fault may well be ours.

${table(['paper', 'confirmed', 'refuted', 'not reproduced', 'checks not run', 'statements without a check'], overview)}

Each paper's page lists its checks, with the reason and the repair of a refutation, the gap to a published number, or the
cost of a run. To repeat a check \`family/case/name\`, run \`phasecheck verify family/case --check name\`.

To renew these pages, give results documents to \`npm run audit -- RESULTS ...\`; with none, it writes them from the record
and runs no check. A check that the documents lack keeps its last outcome, unless its case has changed in a way that bears
on its numbers, and then it counts as not run. The tests hold every quick check to its outcome here. A full-tier outcome
is that of one run, and is not renewed when the solver's code changes.
`;
}
