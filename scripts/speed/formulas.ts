/** `npm run speed:formulas`: schemes typed as formulas against the built-in ones, by processor time on one thread. */
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../../formats/package-path.js';
import type { CaseFile } from '../../harness/planning/case.generated.js';
import { on, stepping, type Contender } from './contenders.js';
import { race } from './race.js';
import { stepperFor } from './runs.js';

type Choice = Pick<CaseFile, 'scheme' | 'options'>;

const CELLS = [256, 256];
/** The second step is long enough for Newton's method to need several iterations. */
const STEPS = [0.01, 1];
const START = { u: '0.1 + 0.6 * sin(pi * x / 16) * cos(pi * y / 32) + 0.05 * noise(1)' };

async function contender(choice: Choice, dt: number): Promise<Contender> {
  const domain: CaseFile['domain'] = { x: [0, 128], y: [0, 128], boundary: 'periodic' };
  const data = { model: 'cahn-hilliard', parameters: { kappa: 1 }, domain, ...choice };
  return stepping(await on('wasm', () => stepperFor(data, START, { cells: CELLS, dt, steps: 1e6 })), dt);
}

const typed = parse(readFileSync(packagePath('scripts', 'speed', 'typed-schemes.yaml'), 'utf8')) as Record<
  string,
  Choice
>;
for (const [name, { scheme, options }] of Object.entries(typed)) {
  const isNonlinear = name.endsWith('nonlinear');
  for (const dt of isNonlinear ? STEPS : STEPS.slice(0, 1)) {
    await race(`${name} as formulas, ${CELLS.join(' x ')}, dt = ${dt}`, isNonlinear ? 3 : 100, {
      typed: await contender({ scheme }, dt),
      'the built-in one': await contender({ scheme: `cahn-hilliard/${name}`, options }, dt),
    });
  }
}
