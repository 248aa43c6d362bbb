import { loadCases } from '../../../harness/planning/load.js';
import { familyOf, schemes } from '../../../solvers/registry.js';
import { print, printJson, type OutputFlags } from '../output.js';

function columns(heading: string, rows: string[][]): string {
  const width = Math.max(...rows.map(([first]) => first.length));
  return [heading, ...rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}`)].join('\n');
}

export default async function ({ json }: OutputFlags): Promise<number> {
  const listing = {
    schemes: schemes.map(({ id, title, source, model, options }) => ({
      id,
      family: familyOf(id),
      title,
      source,
      model: model?.id,
      fields: model?.fields,
      parameters: model?.parameters,
      options: options ?? {},
    })),
    cases: (await loadCases([])).map(({ id, file, data }) => ({
      id,
      file,
      title: data.title,
      scheme: data.scheme,
      runnable: Boolean(data.run),
      checks: (data.checks ?? []).map((check) => ({ id: check.id, kind: check.kind, tier: check.tier ?? 'quick' })),
    })),
  };
  if (json) printJson(listing);
  else {
    print(
      columns(
        'Schemes',
        listing.schemes.map(({ id, title = '' }) => [id, title]),
      ),
    );
    print(
      columns(
        '\nCases',
        listing.cases.map(({ id, title = '' }) => [id, title]),
      ),
    );
  }
  return 0;
}
