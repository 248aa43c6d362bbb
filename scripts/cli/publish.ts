/** How every command that ends in verdicts ends. */
import { resolve } from 'node:path';
import { exitStatus } from '../../harness/results/outcome.js';
import type { Results } from '../../harness/results/results.generated.js';
import { verdictTable } from '../../reports/terminal.js';
import { writeReports } from '../../reports/write.js';
import { print, printJson, type OutputFlags } from './output.js';

/** Writes the reports, prints the document or else `text` or the verdict table, and returns the exit status. */
export async function publish(results: Results, { json, out, strict }: OutputFlags, text?: string): Promise<number> {
  const { isTTY, columns } = process.stdout;
  // The table comes first, so that the verdicts survive a report that cannot be written.
  if (!json)
    print(text ?? verdictTable(results, { colour: Boolean(isTTY) && !process.env.NO_COLOR, columns: columns || 120 }));
  const page = await writeReports(results, out);
  if (json) printJson(results);
  else print(`Report: ${resolve(page)}`);
  return exitStatus(results.checks, strict);
}
