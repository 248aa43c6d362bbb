import { expect, test } from 'vitest';
import { packagePath } from '../../../../formats/package-path.js';
import { check } from '../../../../harness/execution/in-thread.js';
import { problem } from '../../../support/faulty-scheme.js';
import { need } from '../../../support/tools.js';

test.for([
  ['history', 'least', 'refuted', /energy of the returned fields rises/],
  ['history', 'unrelated', 'inconclusive', /modified energy .* is not the model's energy/],
  ['history', 'frozen', 'refuted', /mass has drifted/],
  ['history', 'overshoot', 'refuted', /out of bounds/],
  ['logged-energy/faulty-small-steps', 'energy', 'inconclusive', /is not the model's energy/],
  ['logged-energy/faulty', 'energy', 'inconclusive', /is not the model's energy.*no fault of the step\.$/],
  ['logged-energy/sound', 'energy', 'confirmed', /is the energy of the returned fields/],
  ['roundoff', 'mass', 'confirmed', /from the returned fields/],
  ['roundoff', 'energy', 'confirmed', /is the energy of the returned fields/],
])('in %s, %s is %s', async ([file, id, verdict, reason], context) => {
  need(context, 'numpy');
  const [entry] = await check(packagePath('test', 'fixtures', 'verdicts', `${file}.yaml`), { check: id });
  expect(entry).toMatchObject({ verdict, reason: expect.stringMatching(reason) });
});

const conserving = { flow: 'cahn-hilliard' };
const mapped = { grid: 'mapped', stretch: 0.5 };
const integral = { quantity: 'integral(u)' };

test.for([
  [{ ...conserving, stretch: 0.5 }, integral, 'confirmed', /returned fields/],
  [{ ...conserving, ...mapped }, {}, 'confirmed', /as closely as a guess at their weights allows/],
  [{ ...conserving, ...mapped, mass: 'none' }, integral, 'inconclusive', /column "weight"/],
  [{ ...conserving, ...mapped, weights: true }, integral, 'confirmed', /returned fields/],
  [{ ...conserving, ...mapped }, { dt: 100, parameters: { kappa: 1 } }, 'confirmed', /a guess at their weights/],
  [{ ...mapped, log: 'frozen' }, {}, 'refuted', /has drifted/],
  [{ ...conserving, stretch: 0.5, mass: 'unweighted' }, {}, 'confirmed', /not from the history/],
  [{ ...conserving, start: 'averaged' }, {}, 'confirmed', /from the history at every step/],
  [{ ...conserving, type: 'float32' }, {}, 'confirmed', /float32/],
  [{ grid: 'fourth' }, { kind: 'energy', seconds: 1e-3 }, 'confirmed', /"seconds" cut .* as the grid is refined/],
])('a solver with %j, under %j, is %s', async ([options, spec, verdict, reason], context) => {
  need(context, 'numpy');
  const equations = options.flow ? ['dt(u) = lap(u^3 - u - kappa * lap(u))'] : problem.model.equations;
  const draws = { cells: 16, dt: { min: 1e-4, max: 0.1 }, steps: 10, runs: 4, initial: { u: { min: -1, max: 1 } } };
  const [entry] = await check({
    ...problem,
    model: { ...problem.model, equations },
    domain: { x: [0, 2], boundary: options.stretch ? 'no-flux' : 'periodic' },
    scheme: { command: ['python3', packagePath('test', 'fixtures', 'flows.py'), '{request}', JSON.stringify(options)] },
    checks: [{ id: 'law', kind: 'conserved', ...draws, ...spec }],
  });
  expect(entry).toMatchObject({ verdict, reason: expect.stringMatching(reason) });
});
