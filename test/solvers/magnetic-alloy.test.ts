import { expect, test } from 'vitest';
import { advance } from '../../harness/simulation/stepping.js';
import { constant, mul } from '../../numerics/expression/graph.js';
import { maxAbs } from '../../numerics/norms.js';
import { schemes } from '../../solvers/registry.js';
import { stepperOf } from '../support/setting.js';
import { check } from '../support/verdicts.js';

const alloy = (parameters = {}, options = {}) => ({
  scheme: 'magnetic-alloy/taylor-hood-p2',
  parameters,
  options,
  domain: { x: [0, 1], y: [0, 1], boundary: 'no-flux' },
});
const stream = '(sin(pi*x) * sin(pi*y))^2 / 4';
const stirred = { u: `dy(${stream})`, v: `-dx(${stream})`, p: 0, psi: '0.5 + 0.3 * cos(pi*x)', c: '0.3 + 0.2 * x * y' };

async function after(steps, data, initial = stirred, dt = 0.01) {
  const stepper = await stepperOf(data, initial, [6, 6], dt);
  await advance(stepper, dt, steps);
  return stepper;
}

test('the field brakes a flow in the melt and leaves one in the solid alone', async () => {
  const kinetic = async (psi, conductivity) => {
    const data = alloy({ conductivity, viscosity: 0.01, buoyancy: 0, phase_force: 0 });
    return (await after(1, data, { ...stirred, psi }, 0.001)).observe().kinetic_energy;
  };
  // Half the energy of this eddy is across any field, so it decays at the rate sigma |B|^2 / rho.
  expect(Math.log((await kinetic(1, 0)) / (await kinetic(1, 5))) / 0.001).toBeCloseTo(5, 1);
  expect(await kinetic(0, 5)).toBeCloseTo(await kinetic(0, 0), 14);
});

test('a uniform melt stays at rest under a hydrostatic pressure of zero mean', async () => {
  const stepper = await after(1, alloy({ buoyancy: -3, phase_force: 2 }), { u: 0, v: 0, p: 7, psi: 1, c: 0.5 });
  const { u, v, p } = stepper.fields();
  const [x, y] = p.mesh.coordinates;
  expect(Math.max(maxAbs(u.values), maxAbs(v.values))).toBeLessThan(1e-12);
  expect(maxAbs(p.values.map((value, k) => value - 2 * (x[k] - 0.5) - 0.5 * (y[k] - 0.5)))).toBeLessThan(1e-10);
});

test('both Jacobians lead to the same solution', async () => {
  const [full, blocks] = [await after(2, alloy()), await after(2, alloy({}, { jacobian: 'blocks' }))];
  for (const [name, { values }] of Object.entries(full.fields())) {
    const other = blocks.fields()[name].values;
    expect(maxAbs(values.map((value, k) => value - other[k]))).toBeLessThan(1e-8);
  }
});

test('stirring can raise the free energy', async () => {
  const data = alloy({ mobility: 1e-3, viscosity: 0.01, buoyancy: 0, phase_force: 0 });
  const initial = { ...stirred, c: 0.5 };
  const [before, later] = [await after(0, data, initial), await after(10, data, initial, 0.03)];
  expect(later.observe().energy).toBeGreaterThan(before.observe().energy + 0.01);
});

test('refinement adds triangles near the centre only', async () => {
  const count = async (options) => (await after(0, alloy({}, options))).fields().psi.surface.triangles.length;
  const plain = await count({});
  const local = await count({ refinements: 1, refined_radius: 0.2 });
  expect(local).toBeGreaterThan(plain);
  expect(local).toBeLessThan(2 * plain);
});

test.each([
  [1, 'confirmed'],
  [1.03, 'refuted'],
  [1.2, 'refuted'],
])('with %d times the Lorentz force, the order is %s', async (factor, expected) => {
  const sound = schemes.find(({ id }) => id === 'magnetic-alloy/taylor-hood-p3');
  const create = (problem) => {
    const conductivity = mul(constant(factor), problem.parameters.conductivity);
    return sound.create({ ...problem, parameters: { ...problem.parameters, conductivity } });
  };
  // No verdict is held against a scheme on a solution that has a flux through the walls, as the stirred c has.
  const exact = { ...stirred, c: '0.4 + 0.1 * cos(pi*y)' };
  const order = { id: 'steady', kind: 'order', refine: 'both', claimed: { u: 4 }, norms: ['L2'], budget: 0 };
  const study = { ...order, exact, cells: [6, 8, 10], dt: [4, 4, 2], end: 4 };
  const [{ verdict }] = await check({ ...alloy({ conductivity: 300 }), scheme: { ...sound, create }, checks: [study] });
  expect(verdict).toBe(expected);
});

test.each([
  [{ anisotropy: 0.07 }, {}, /"anisotropy" must be below 1\/15/],
  [{ anisotropy: 0.04, branches: 6 }, {}, /below 1\/35/],
  [{ branches: 2.5 }, {}, /whole number/],
  [{ drive_sign: 0 }, {}, /1 or -1/],
  [{ viscosity: 0 }, {}, /viscosity/],
  [{}, { perturbation: 0.1 }, /needs "exact"/],
  [{}, { refinements: 40 }, /at most 80000 triangles/],
])('refuses %o %o', async (parameters, options, message) => {
  await expect(after(0, alloy(parameters, options))).rejects.toThrow(message);
});
