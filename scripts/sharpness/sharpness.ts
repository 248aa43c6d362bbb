/** `npm run sharpness -- [FAMILY ...] [--term TEXT] [--cut N] [--persist] [--record]`: would the quick checks catch a wrong term? */
import { existsSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { packagePath } from '../../formats/package-path.js';
import { loadCases } from '../../harness/planning/load.js';
import { writeAtomically } from '../../harness/results/output/files.js';
import { suggest } from '../../numerics/input-error.js';
import { familyOf, schemes } from '../../solvers/registry.js';
import { hunt, type Fate } from './hunt.js';
import { countsOf, sharpnessPage, tallyOf, type Tally } from './page.js';

const RECORD = packagePath('scripts', 'sharpness', 'record.json');
const REQUIRED = 0.95;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    term: { type: 'string' },
    cut: { type: 'string' },
    persist: { type: 'boolean' },
    record: { type: 'boolean' },
  },
});
const known = [...new Set(schemes.map(({ id }) => familyOf(id)))];
const stray = positionals.find((name) => !known.includes(name));
if (stray || (values.term && values.record)) {
  console.error(stray ? `unknown family "${stray}"${suggest(stray, known)}` : '--record needs all terms of a family');
  process.exit(2);
}

function record(family: string, tally: Tally): void {
  const all: Record<string, Tally> = {
    ...(existsSync(RECORD) && JSON.parse(readFileSync(RECORD, 'utf8'))),
    [family]: tally,
  };
  const sorted = Object.fromEntries(known.filter((name) => all[name]).map((name) => [name, all[name]]));
  writeAtomically(RECORD, `${JSON.stringify(sorted, null, 2)}\n`);
  writeAtomically(packagePath('docs', 'reference', 'sharpness.md'), sharpnessPage(sorted));
}

const effort = { cut: values.cut === undefined ? undefined : Number(values.cut), persist: values.persist };
const tallies: Tally[] = [];
for (const family of positionals.length ? positionals : known) {
  const fates: Fate[] = [];
  let began = performance.now();
  for await (const found of hunt(await loadCases([family]), family, values.term, effort)) {
    fates.push(found);
    const seconds = ((performance.now() - began) / 1000).toFixed(1);
    console.log(`${found.fate.padEnd(8)} ${family}, ${found.term}  [${found.detail}; ${seconds} s]`);
    if (found.naming) console.log(`  ${found.naming} in ${found.runs} runs${found.said ? `: ${found.said}` : ''}`);
    began = performance.now();
  }
  tallies.push({ ...tallyOf(fates), ...effort });
  if (values.record) record(family, tallies.at(-1)!);
}
const { terms, refuted, doubted, survived } = countsOf(tallies);
console.log(`${terms} terms: ${refuted} refuted, ${doubted} only unconfirmed, ${survived} survived.`);
process.exitCode = terms && refuted + doubted >= REQUIRED * terms ? 0 : 1;
