import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import ts from 'typescript-eslint';
import { layers } from './scripts/layers.js';

const families = readdirSync(new URL('solvers', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'shared')
  .map((entry) => entry.name);

const folders = (names, message) =>
  names.length ? [{ regex: `^(\\.\\./)+(solvers/)?(${names.join('|')})/`, message }] : [];
const above = (layer) => folders(layers.slice(0, layers.indexOf(layer)), `Imports run ${layers.join(' -> ')}.`);
const restrict = (folder, patterns) => ({
  files: [`${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': ['error', { patterns }],
    // The rule above does not look at import(), of a module or of a type.
    'no-restricted-syntax': [
      'error',
      ...patterns.map(({ regex, message }) => ({
        selector: `:matches(ImportExpression, TSImportType) Literal[value=/${regex.replaceAll('/', '\\x2f')}/]`,
        message,
      })),
    ],
  },
});

export default ts.config(
  { ignores: ['dist', 'phasecheck-out', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  {
    files: ['**/*.ts'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...['solvers', 'thermodynamics', 'formats', 'numerics'].map((layer) => restrict(layer, above(layer))),
  restrict('solvers/shared', [...above('solvers'), ...folders(families, 'What families share names none of them.')]),
  ...['scripts/cli', 'reports', 'harness', 'manufactured'].map((layer) =>
    restrict(layer, [
      ...above(layer.split('/')[0]),
      ...folders(families, 'Reach schemes through the registry, never by family.'),
    ]),
  ),
  ...families.map((family) =>
    restrict(`solvers/${family}`, [
      ...above('solvers'),
      ...folders(
        families.filter((other) => other !== family),
        'A family never imports another: move what they share into solvers/shared/ or numerics/.',
      ),
    ]),
  ),
);
