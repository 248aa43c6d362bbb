import { expect, test } from 'vitest';
import { starter, verdictsOf, withDolfinx } from '../support/frameworks.js';

test('the starter for FEniCSx passes on two processes', () => {
  const { edit, verify } = withDolfinx(starter('fenicsx'));
  edit(({ scheme }) => scheme.command.unshift('mpirun', '-n', 2));
  expect(verdictsOf(verify('--jobs', '1'))).toEqual(Array(8).fill('confirmed'));
}, 400_000);
