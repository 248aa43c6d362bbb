/** Writes the TypeScript types of the JSON Schemas. With --check, fails if the committed ones are stale. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { compile } from 'json-schema-to-typescript';

const root = new URL('..', import.meta.url);
const TARGETS = {
  'cases/case': 'harness/planning/case.generated.ts',
  'harness/results': 'harness/results/results.generated.ts',
};
for (const [stem, path] of Object.entries(TARGETS)) {
  const schema = JSON.parse(readFileSync(new URL(`${stem}.schema.json`, root), 'utf8'));
  const types = await compile(schema, schema.title, {
    bannerComment: `// Generated from ${stem}.schema.json by \`npm run generate\`.`,
    ignoreMinAndMaxItems: true,
    style: { printWidth: 120, singleQuote: true },
  });
  const target = new URL(path, root);
  if (!process.argv.includes('--check')) writeFileSync(target, types);
  else if (!existsSync(target) || readFileSync(target, 'utf8') !== types) {
    console.error(`${path} is stale: run \`npm run generate\`.`);
    process.exitCode = 1;
  }
}
