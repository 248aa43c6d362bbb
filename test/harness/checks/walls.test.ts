import { describe, expect, test } from 'vitest';
import { packagePath } from '../../../formats/package-path.js';
import { checkGridAxis } from '../../../harness/adapters/program/coverage.js';
import { lendScheme } from '../../../harness/adapters/resolve.js';
import { describe as describeSetting } from '../../../harness/checks/evidence.js';
import { fieldEnergies } from '../../../harness/checks/property/energy/field-energy.js';
import { centresOf, nodesOf } from '../../../numerics/domain.js';
import { sample } from '../../../numerics/mesh.js';
import { schemes } from '../../../solvers/registry.js';
import { settingOf } from '../../support/setting.js';
import { need } from '../../support/tools.js';
import { COOLING, wallScheme } from '../../support/wall-scheme.js';
import { check } from '../../support/verdicts.js';

const fixture = (...path) => packagePath('test', 'fixtures', 'walls', ...path);
const cooling = { model: COOLING, parameters: { k: 0.05, q: 0.2 } };
const rod = (ends, more) => ({ x: [0, 1.5], boundary: { x: ends }, ...more });
const verdictOf = async (scheme, domain, one, model = COOLING) =>
  (await check({ ...cooling, model, scheme, domain, checks: [one] }))[0];

describe('wall data', () => {
  const order = { id: 'order', kind: 'order', refine: 'both', claimed: 2, norms: ['L2'], dt: '2 * h^2', end: 0.25 };
  const study = { ...order, exact: { u: 'sin(2*x + 1 + t)' }, cells: [12, 24, 48, 96] };

  test.for([
    ['sound', 'confirmed', 2],
    ['faulty', 'refuted', 1],
  ])('the %s program with a given flux is %s at order %d', async ([name, verdict, observed], context) => {
    need(context, 'numpy');
    const [entry] = await check(fixture('flux', `${name}.yaml`));
    expect(entry).toMatchObject({ verdict, observed: expect.closeTo(observed, 0.7) });
  });

  test.for([
    ['outward', 'confirmed'],
    ['inward', 'refuted'],
  ])('a program with four kinds of wall and the %s normal is %s', async ([normal, verdict], context) => {
    need(context, 'numpy');
    const model = { ...COOLING, conditions: { robin: { u: COOLING.conditions.robin.heat } } };
    const domain = { x: [0, 1.5], y: [0, 1], boundary: { x: ['robin', 'neumann'], y: ['no-flux', 'dirichlet'] } };
    const scheme = { command: ['python3', fixture('plate.py'), '{request}', normal] };
    const plate = { ...order, exact: { u: 'sin(2*x + 1 + t) * cos(2*y)' }, cells: [6, 12, 24, 48] };
    expect((await verdictOf(scheme, domain, plate, model)).verdict).toBe(verdict);
  });

  test.each([
    ['neumann', 1, 'confirmed'],
    ['neumann', 0, 'refuted'],
    ['neumann', -1, 'refuted'],
    [['dirichlet', 'robin'], 1, 'confirmed'],
    [['dirichlet', 'robin'], 0, 'refuted'],
  ])('a module on %j that takes them times %d is %s', async (ends, data, verdict) => {
    expect((await verdictOf(wallScheme({ data }), rod(ends), study)).verdict).toBe(verdict);
  });

  test('that vanish get a note, since a solver may ignore them', async () => {
    const entry = await verdictOf(wallScheme(), rod('neumann'), { ...study, exact: { u: 'cos(2*x) * exp(t)' } });
    expect(entry.evidence.notes.join(' ')).toMatch(/wall data of u vanish at x = 0, so/);
  });

  test('a solution with a flux through the one closed end is not held against the solver', async () => {
    expect(await verdictOf(wallScheme(), rod(['neumann', 'no-flux']), study)).toMatchObject({
      verdict: 'inconclusive',
      reason: expect.stringContaining('flux through the no-flux wall x = 1.5'),
    });
  });
});

test.for(['sound', 'faulty'])(
  'between closed walls, the %s way to fix the constant is confirmed',
  async (name, context) => {
    need(context, 'numpy');
    const entries = await check(fixture('pinned', `${name}.yaml`));
    expect(entries.map(({ verdict }) => verdict)).toEqual(['confirmed', 'confirmed']);
  },
);

describe('wall energy', () => {
  const law = { id: 'law', kind: 'energy', cells: 16, steps: 20, runs: 12, initial: { u: { min: -1, max: 1 } } };
  const stable = { ...law, dt: { min: 0.001, max: 0.04 } };
  const held = rod(['dirichlet', 'robin'], { values: { u: 0.3 } });

  test.each([
    ['nodes', { nodes: true }, rod('robin'), /is the energy of the returned fields/],
    ['nodes with a closed end', { nodes: true }, rod(['robin', 'no-flux']), /is the energy of the returned fields/],
    ['cells', {}, rod('robin'), /tends to the model's energy/],
    ['cells with a held end', {}, held, /tends to the model's energy/],
  ])('is found in the report on %s', async (_, options, domain, grounds) => {
    expect(await verdictOf(wallScheme(options), domain, stable)).toMatchObject({
      verdict: 'confirmed',
      reason: expect.stringMatching(grounds),
    });
  });

  test.each([[{ nodes: true, logged: 0 }], [{ nodes: true, logged: 1.05 }], [{ logged: 0 }], [{ logged: 2 }]])(
    'a report with %j confirms nothing, and the step is not blamed',
    async (options) => {
      expect(await verdictOf(wallScheme(options), rod('robin'), stable)).toMatchObject({
        verdict: 'inconclusive',
        reason: expect.stringMatching(/not the model's energy.*"wall_energy"/),
      });
    },
  );

  test.each([[['dirichlet', 'no-flux']], [['neumann', 'dirichlet']]])(
    'the energy on %j is identified, and its limit found',
    async (ends) => {
      const [model, domain] = [{ ...COOLING, wall_energy: undefined }, rod(ends, { values: { u: 0.3 } })];
      expect((await verdictOf(wallScheme(), domain, stable, model)).reason).toMatch(
        /energy of the returned fields, by/,
      );
      expect((await verdictOf(wallScheme(), domain, { ...law, dt: '0.51 * h^2 / k' }, model)).verdict).toBe('refuted');
    },
  );

  test('a case that leaves it out is told so', async () => {
    const model = { ...COOLING, wall_energy: undefined };
    for (const logged of [0, 1]) {
      const entry = await verdictOf(wallScheme({ nodes: true, logged }), rod('robin'), stable, model);
      expect(entry.reason).toContain('"wall_energy"');
    }
  });

  test.each([[nodesOf], [centresOf]])('is integrated along the walls of a plate', async (pointsOf) => {
    const model = { ...COOLING, energy: 'u', wall_energy: 'u + dn(u)' };
    const domain = { x: [0, 2], y: [0, 1], boundary: { x: ['no-flux', 'robin'], y: 'robin' } };
    const setting = await settingOf({ ...cooling, model, domain, scheme: wallScheme() });
    const mesh = { kind: 'grid', axes: setting.domain.map((axis) => pointsOf(axis, 400)) };
    const fields = { u: { mesh, values: sample(setting.names.expression('x + y'), mesh) } };
    const energies = fieldEnergies({ setting }, { fields, time: 0, blur: 0 }, ['compact']);
    // The plate, then its right, bottom and top.
    expect(energies.get('compact').value).toBeCloseTo(3 + (2.5 + 1) + (2 - 2) + (4 + 2), 2);
    const { equations, facts } = describeSetting(setting, {});
    expect(equations.filter((tex) => tex.endsWith('x = 2,\\ y = 0,\\ y = 1'))).toHaveLength(2);
    expect(facts).toContainEqual({ name: 'domain', value: 'x in [0, 2], no-flux to robin; y in [0, 1], robin' });
  });
});

describe('refusals', () => {
  const released = lendScheme({ id: 'released', create: () => {} });

  test.each([
    ['allen-cahn/explicit-euler', rod(['dirichlet', 'no-flux']), /cannot do a different wall at each end/],
    ['allen-cahn/explicit-euler', rod('neumann'), /cannot do neumann walls; it supports periodic and/],
    [released, rod('neumann'), /cannot do neumann walls; a module that can lists its "ends"/],
    [released, { x: [0, 1], y: [0, 1], boundary: ['robin', 'dirichlet'] }, /say which axis has these ends/],
    [released, { x: [0, 1], boundary: ['robin', 'dirichlet'] }, /cannot do a different wall at each end/],
    [wallScheme(), rod(['periodic', 'robin']), /periodic at both ends or at neither/],
    [wallScheme(), rod(['robin', 'nueman']), /did you mean "neumann"/],
    [wallScheme(), rod('neumann', { values: { u: 1 } }), /a given flux is a robin condition/],
  ])('%s on %j', async (scheme, domain, message) => {
    await expect(settingOf({ ...cooling, scheme, domain })).rejects.toThrow(message);
  });

  test('every built-in scheme says which walls it can do', () => {
    expect(schemes.filter(({ boundaries }) => !boundaries).map(({ id }) => id)).toEqual([]);
  });

  test('only the node on a Dirichlet wall may be left out of a grid', () => {
    const axis = { name: 'x', min: 0, max: 1, boundary: 'robin', ends: ['dirichlet', 'neumann'] };
    expect(() => checkGridAxis(nodesOf(axis, 8).slice(1), axis, 8)).not.toThrow();
    expect(() => checkGridAxis(nodesOf(axis, 8).slice(0, -1), axis, 8)).toThrow(/are rows missing/);
  });
});
