/** The totals: docs/families/audit.md, and the README's part of it. */
import { BASES } from '../../harness/results/basis.js';
import type { Basis } from '../../harness/results/results.generated.js';
import { counted } from '../../harness/results/wording.js';
import { cell, section, table, WRITTEN_BY } from './markdown.js';
import type { Finding, Paper } from './papers.js';
import { countOf, findingsOf, type Standing, type Status } from './standing.js';

export const FINDINGS: Record<Finding['kind'], string> = {
  defect: "Refutations of a paper's claim",
  agrees: 'Refutations that agree with the paper',
  ours: 'Refutations of our own claims',
};
export const REFUTED = Object.keys(FINDINGS) as Finding['kind'][];

const COLUMNS: Record<string, Status[]> = {
  confirmed: ['confirmed'],
  'not reproduced': ['not reproduced'],
  refuted: ['defect', 'ours'],
  'refuted, as the paper says': ['agrees'],
};
const NAMES = Object.keys(BASES) as Basis[];
const MEANINGS = { ...BASES, derived: 'analytic, or a claim of our own' };

export const whatOf = ({ what, transcribed }: Finding): string =>
  `${transcribed ? 'As transcribed: ' : ''}${cell(what)}`;

export function basisTable(standings: readonly Standing[]): string {
  const columns = Object.entries({
    ...COLUMNS,
    ...(countOf(standings, ['unexplained']) && { unexplained: ['unexplained'] as Status[] }),
  });
  const counts = (bases?: Basis[]): string[] =>
    columns.map(([, statuses]) => String(countOf(standings, statuses, bases)));
  const bases = NAMES.filter((basis) => countOf(standings, undefined, [basis]));
  return table(
    ['basis', ...columns.map(([name]) => name)],
    [...bases.map((basis) => [`**${basis}**: ${MEANINGS[basis]}`, ...counts([basis])]), ['all', ...counts()]],
  );
}

const ofPapers = (standings: readonly Standing[]): Standing[] => standings.filter(({ paper }) => !paper?.other);
const idleIn = (standings: readonly Standing[]): number => standings.filter(({ claims }) => !claims.length).length;
const staleIn = (standings: readonly Standing[]): number => standings.filter(({ stale }) => stale).length;

/** "3 of 5": the claims of this basis that come out as the paper has them. */
const borneOut = (standings: readonly Standing[], basis: Basis): string =>
  `${countOf(standings, ['confirmed', 'agrees'], [basis])} of ${countOf(standings, undefined, [basis])}`;

/** The papers' own claims in words, then all claims about the papers by basis. */
export function leadOf(all: readonly Standing[]): string {
  const standings = ofPapers(all);
  const defects = findingsOf(standings, 'defect');
  const papers = new Set(
    standings.filter(({ claims }) => claims.some(({ status }) => status === 'defect')).map(({ paper }) => paper),
  );
  return `Of the papers' own claims, we meet ${borneOut(standings, 'published')} published numbers without calibration, and bear out ${borneOut(standings, 'stated')} stated orders,
laws and remarks. The refutations come down to ${counted(defects.length, 'defect')} in ${counted(papers.size, 'paper')}, of which ${defects.filter(({ transcribed }) => transcribed).length} may be slips in the
machine-read texts that we worked from.

${basisTable(standings)}

The bases are model-labelled. Not counted: ${counted(idleIn(standings), 'check')} not run. Counted, though the code has changed since they ran: ${counted(staleIn(standings), 'check')} of the full tier.`;
}

export function summaryPage(papers: readonly Paper[], standings: readonly Standing[]): string {
  const parts = papers.map((paper) => ({
    paper,
    link: `[${paper.name}](audit/${paper.page})`,
    own: standings.filter((standing) => standing.paper === paper),
  }));
  const overview = parts.map(({ paper, link, own }) => [
    link,
    ...NAMES.map((basis) => (countOf(own, undefined, [basis]) ? borneOut(own, basis) : '')),
    ...[findingsOf(own, 'defect').length, idleIn(own), staleIn(own), Object.keys(paper.unchecked ?? {}).length].map(
      String,
    ),
  ]);
  const lists = REFUTED.flatMap((kind) =>
    section(
      `${FINDINGS[kind]}: ${findingsOf(standings, kind).length}`,
      ['paper', 'finding', 'checks', 'repair'],
      parts
        .flatMap(({ link, own }) =>
          findingsOf(own, kind).map((finding) => [
            link,
            whatOf(finding),
            String(own.filter(({ findings }) => findings.includes(finding)).length),
            cell(finding.repair),
          ]),
        )
        .map(([link, ...rest], k, rows) => [link === rows[k - 1]?.[0] ? '' : link, ...rest]),
    ),
  );
  return `# Audit of the papers

${WRITTEN_BY}

${leadOf(standings)}

A claim is one entry of a results document: one value, one law, or one order of a field in a norm. "Not reproduced" is no
refutation: the fault may well be ours. Our texts of the papers have no figures.

Each claim's [basis](../reference/checks.md#basis) comes from reading its case, the paper and the case's history. In doubt it
is \`calibrated\`, and so is a match that rests on a reading of the paper picked because it fits. A published number that is
missed stays \`published\`, whatever was calibrated in trying. A match that depends on a random sample or on round-off counts
as not reproduced.

## By paper

Each cell has the claims that are borne out, of all with that basis. The last two rows are not in the totals above.

${table(['paper', ...NAMES, 'defects', 'checks not run', 'checks stale', 'statements without a check'], overview)}

Each paper's page lists its checks, with the reason of a refutation, the gap to a published number, or the cost of a run.
To repeat a check \`family/case/name\`, run \`phasecheck verify family/case --check name\`.

${lists.join('\n\n')}

## Renewing these pages

| command | does |
|---|---|
| \`npm run audit -- [RESULTS ...]\` | Takes the outcomes in these documents into the record, and writes the pages. It runs no check. |
| \`npm run audit -- --stale [--limit SECONDS]\` | Also lists the checks that are stale or not run, and cost no more than that each: 600 by default. |
| \`npm run audit -- --rerun [--limit SECONDS] [--jobs N]\` | Runs those, cheapest first. Each is recorded as it ends, so it may be stopped at any time. |

A check keeps its outcome until its case changes in a way that bears on its numbers, and then counts as not run. If only a
full-tier check's claimed values or tolerances change, its recorded numbers are judged anew.

The tests hold every quick check to its outcome. A full-tier outcome records a digest of the code that it ran on: its
scheme and its kind of check, with all that they import, and the data beside its case. It is **stale** if that digest was
another when these pages were last written, or is unknown, as for a document older than those files.
`;
}
