import { expect, test } from 'vitest';
import { starter, verdictsOf } from '../support/frameworks.js';

test('the starter passes at once', () => {
  expect(verdictsOf(starter('octave').verify())).toEqual(Array(5).fill('confirmed'));
});

test('with its second stage at the wrong time, it is refuted', () => {
  const { replace, verify } = starter('octave');
  replace('solver.m', 'dt * first, t + dt)', 'dt * first, t)');
  expect(verdictsOf(verify('--check', 'time-order'), 'refuted')).toEqual(['refuted', 'refuted']);
});
