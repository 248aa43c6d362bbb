/** The Handlebars templates in reports/templates, compiled on first use. */
import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { packagePath } from '../formats/package-path.js';
import { csvRow } from './csv.js';
import { figure, latex, markdown, plain, visible } from './text.js';
import { verdictLabel } from './totals.js';

const engine = Handlebars.create();
const read = (name: string): string => readFileSync(packagePath('reports/templates', name), 'utf8');
engine.registerHelper({
  plain,
  markdown,
  latex,
  verdictLabel,
  figure: (value: number) => figure(value),
  stylesheet: () => read('style.css'),
  csv: (...cells: unknown[]) => csvRow(cells.slice(0, -1).map((cell) => (cell ?? null) as string | number | null)),
});
for (const name of ['head', 'setup', 'plot', 'figures', 'findings', 'diagnosis', 'design', 'check'])
  engine.registerPartial(name, read(`${name}.html.hbs`));

const compiled = new Map<string, (view: object) => string>();

export function render(name: string, view: object): string {
  const template = compiled.get(name) ?? engine.compile(read(`${name}.hbs`), { preventIndent: true });
  compiled.set(name, template);
  return visible(template(view));
}
