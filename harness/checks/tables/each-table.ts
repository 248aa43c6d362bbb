import type { NumberTable } from '../../../formats/table/read.js';
import type { Finding } from '../finding.js';
import { MissingColumn, ofStudy } from './columns.js';
import { Remarks } from './remarks.js';

/**
 * The findings on all the tables of a file. One that lacks the columns, such as a table of timings, is passed over,
 * and the others say so. The values that a log names count only if no table does.
 */
export function ofEachTable(tables: readonly NumberTable[], analyse: (table: NumberTable) => Finding[]): Finding[] {
  const judged = new Map<NumberTable, Finding[]>();
  const passed = new Map<NumberTable, MissingColumn | undefined>();
  for (const table of tables) {
    if (table.isLog && [...judged.keys()].some(({ hasHeader }) => hasHeader)) continue;
    try {
      const findings = analyse(table);
      if (findings.length) judged.set(table, findings);
      else passed.set(table, undefined);
    } catch (error) {
      if (!(error instanceof MissingColumn)) throw error;
      passed.set(table, error);
    }
  }
  const [largest] = [...passed].filter(([, error]) => error).sort(([a], [b]) => b.lines.length - a.lines.length);
  if (!judged.size && largest) throw largest[1];
  const names = [...passed.keys()].filter(({ isLog }) => !isLog).map(({ file, lines }) => `${file}:${lines[0]}`);
  return [...judged].flatMap(([table, findings]) =>
    findings.map((finding) => {
      const remarks = new Remarks(finding.evidence.notes);
      if (names.length)
        remarks.caveat(`Not judged, for want of the columns: the table at ${names.slice(0, 5).join(', ')}.`);
      return ofStudy(remarks.onto(finding), table, [...judged.keys()]);
    }),
  );
}
