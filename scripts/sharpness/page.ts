/** docs/reference/sharpness.md, from the fates of the terms. */
import { median } from '../../numerics/statistics.js';
import { NAMINGS } from '../corpus/naming.js';
import { FACTOR, type Effort, type Fate } from './hunt.js';

/** Of one family: how many terms were refuted, and what became of the others. */
export interface Tally extends Effort {
  refuted: number;
  others: Fate[];
  /** Of the refuted ones: the runs of each diagnosis, and those that did not name the term alone. */
  runs: number[];
  unclear: Fate[];
  /** Set by hand once the checks or the diagnosis have changed. Recording again clears it. */
  stale?: boolean;
}

export const tallyOf = (fates: readonly Fate[]): Tally => ({
  refuted: fates.filter(({ fate }) => fate === 'refuted').length,
  others: fates.filter(({ fate }) => fate !== 'refuted'),
  runs: fates.flatMap(({ runs }) => runs ?? []),
  unclear: fates.filter(({ naming }) => naming && naming !== 'named'),
});

export function countsOf(tallies: readonly Tally[]): Record<'terms' | Fate['fate'], number> {
  const others = tallies.flatMap((tally) => tally.others);
  const refuted = tallies.reduce((total, tally) => total + tally.refuted, 0);
  const doubted = others.filter(({ fate }) => fate === 'doubted').length;
  return { terms: refuted + others.length, refuted, doubted, survived: others.length - doubted };
}

export function sharpnessPage(record: Readonly<Record<string, Tally>>): string {
  const families = Object.entries(record);
  const row = (name: string, tallies: readonly Tally[]): string => {
    const { terms, refuted, doubted, survived } = countsOf(tallies);
    const caught = (Math.floor((1000 * (terms - survived)) / terms) / 10).toFixed(1);
    return `| ${name} | ${terms} | ${refuted} | ${doubted} | ${survived} | ${caught}% |`;
  };
  const diagnoses = (name: string, tallies: readonly Tally[]): string => {
    const [runs, unclear] = [tallies.flatMap((tally) => tally.runs), tallies.flatMap((tally) => tally.unclear)];
    const others = NAMINGS.slice(1).map((naming) => unclear.filter((fate) => fate.naming === naming).length);
    return `| ${[name, runs.length, runs.length - unclear.length, ...others, runs.length ? median(runs) : ''].join(' | ')} |`;
  };
  const flagged = families.flatMap(([family, { cut, persist }]) => {
    const flags = [cut && `--cut ${cut}`, persist && '--persist'].filter(Boolean).join(' ');
    return flags ? `${family} with \`${flags}\`` : [];
  });
  const stale = families.flatMap(([family, tally]) => (tally.stale ? family : []));
  const measured = families.filter(([, { runs }]) => runs.length);
  const misnamed = families.flatMap(([family, { unclear }]) =>
    unclear.filter(({ naming }) => naming === 'misnamed').map(({ term, said }) => `- ${family}, \`${term}\`. ${said}`),
  );
  const survivors = families.flatMap(([family, { others }]) =>
    others
      .filter(({ fate }) => fate === 'survived')
      .map(({ term, detail }) => `| ${family} | \`${term}\` | ${detail} |`),
  );
  return `# How sharp the checks are

<!-- Written by \`npm run sharpness -- --record\`. -->

A check is worth what it would catch. \`npm run sharpness -- [FAMILY ...]\` multiplies one term of a model by ${FACTOR},
derives the sources from that model, and runs the unchanged schemes through the family's quick order checks. That is the
same as a scheme with that term wrong. The other kinds of check do not read the equations, so they are left out, though
they might catch such a scheme too. \`--term TEXT\` picks terms by name, and \`--record\` rewrites this page.

A term is a side of an equation or of a Robin condition, or an operand of a sum that depends on the fields, also within
the definitions that they use. A sum under a power, in a denominator or inside a nonlinear function stays whole. A model
that is generated for any number of components is taken at the sizes that the quick checks use.

A term is caught if the family no longer passes: a claim is refuted, or is at least left inconclusive or in error. The
cheapest checks are tried first, and the search ends with the first that does not pass.
\`--persist\` goes on until one refutes, and \`--cut N\` saves time by letting a check add only N times its listed work.
${flagged.length ? `The table has ${flagged.join(', and ')}.\n` : ''}
| family | terms | refuted | only unconfirmed | survived | caught |
|---|--:|--:|--:|--:|--:|
${families.map(([family, tally]) => row(family, [tally])).join('\n')}
${row('**all**', Object.values(record))}
${stale.length ? `\nThe checks or the diagnosis have changed since these rows, here and below, were measured: ${stale.join(', ')}.\n` : ''}
## Survivors

${survivors.length ? `| family | term | why |\n|---|---|---|\n${survivors.join('\n')}` : 'None.'}

## Whether the term is named

Each refutation is then [diagnosed](diagnosis.md). A term is named if the diagnosis gives it, in its place, with a factor
whose distance from 1 is right to a tenth. "With others" means that further terms were named beside it, as the runs could
not tell them apart. The diagnosis was developed with some of these terms in view.${measured.length < families.length ? ' Families that are not listed have not been measured.' : ''}

| family | refuted | named | named with others | not named | misnamed | median runs |
|---|--:|--:|--:|--:|--:|--:|
${measured.map(([family, tally]) => diagnoses(family, [tally])).join('\n')}
${diagnoses('**all**', Object.values(record))}
${misnamed.length ? `\nMisnamed:\n\n${misnamed.join('\n')}\n` : ''}`;
}
