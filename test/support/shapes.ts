import { expect } from 'vitest';
import { packagePath } from '../../formats/package-path.js';
import { check } from './verdicts.js';

const INSIDE = { disc: 'x^2 + y^2 < 1', tee: '-0.5 < x < 0.5 or y > 0.5' };
const model = {
  fields: ['u'],
  equations: ['dt(u) = kappa * lap(u) + u - u^3'],
  energy: 'kappa / 2 * dot(grad(u), grad(u)) + (u^2 - 1)^2 / 4',
};
const robin = { conditions: { robin: { u: 'dn(u) + q * u = 0' } }, wall_energy: 'kappa * q / 2 * u^2' };

export const domainOf = (shape, boundary) => ({ x: [-1, 1], y: [-1, 1], inside: INSIDE[shape], boundary });

/** One check of a solver in test/fixtures/shapes. `form` is cells, weights, nodes, inner or mask. */
export function verify([shape, boundary, form], one, options = {}, changes = {}) {
  const file = packagePath('test', 'fixtures', 'shapes', form === 'mask' ? 'mask.py' : 'solver.py');
  const command = ['python3', file, '{request}', JSON.stringify({ shape, form, ...options })];
  return check({
    model: { ...model, ...(boundary === 'robin' && robin), ...changes.model },
    parameters: { kappa: 0.3, q: 1.7 },
    domain: { ...domainOf(shape, boundary), ...changes.domain },
    scheme: { command, output: form === 'cells' ? 'u.xdmf' : 'u.txt' },
    checks: [{ id: 'one', ...one }],
  });
}

export const found = (verdict, reason) => expect.objectContaining({ verdict, reason: expect.stringMatching(reason) });

export const exact = { u: '0.5 * sin(1.3*x + 0.4 + t) * cos(1.1*y - 0.3)' };
export const inSpace = {
  kind: 'order',
  refine: 'both',
  claimed: 2,
  norms: ['L2'],
  exact,
  cells: [8, 16, 32],
  dt: '0.2 * h^2',
  end: 0.1,
};
export const draws = {
  cells: 8,
  dt: { min: 1e-3, max: 0.01 },
  steps: 5,
  runs: 3,
  seconds: 1e-3,
  initial: { u: { min: -1, max: 1 } },
};
