import { expect, test } from 'vitest';
import { project } from '../../support/cli.js';

const FILES = {
  'data/own.tdb': `ELEMENT A ! ELEMENT B ! ELEMENT C !
    PHASE S % 1 1 ! CONST S :A,B,C: ! PAR G(S,*) 200 +1000; 2000 N !
    PHASE A3B % 2 3 1 ! CONST A3B :A:B: ! PAR G(A3B,A:B) 200 -40000; 2000 N !
    PHASE IONS:Y % 2 1 1 ! CONST IONS:Y :A:B: !`,
  'data/own.ddb': 'PAR MQ(S&A,*) 200 R*T*LN(2E-14); 2000 N ! PAR MQ(S&B,*) 200 R*T*LN(5E-14); 2000 N !',
};
const RT = 8.3145 * 800;
const ASK = ['thermo', 'data/own.ddb', 'data/own.tdb', '--temperature', '800'];

test('thermo prints the properties of a phase', () => {
  const { document } = project(FILES).json(
    ...ASK,
    '--phase',
    's',
    '--composition',
    'b=0.1',
    '--balance',
    'a',
    '--equilibrium',
    'A3B',
  );
  expect(document.gibbs).toBeCloseTo(1000 + RT * (0.1 * Math.log(0.1) + 0.9 * Math.log(0.9)), 8);
  expect(document.potentials.B).toBeCloseTo(1000 + RT * Math.log(0.1), 8);
  expect([document.tracer.A, document.interdiffusivity.B.B].map((value) => value * 1e14)).toEqual([
    expect.closeTo(2, 9),
    expect.closeTo(4.7, 9),
  ]);
  expect(document.equilibrium.phases.map(({ phase }) => phase)).toEqual(['S', 'A3B']);
});

test.for([
  [['--phase', 'S', '--composition', 'B=0.1'], 'which of A, C is the balance'],
  [['--phase', 'S', '--composition', 'B=0,1'], 'decimal comma'],
  [['--phase', 'IONS'], 'cannot use the phase IONS: the ionic liquid model'],
] as const)('thermo refuses %j', ([flags, message]) => {
  const { status, stderr } = project(FILES).run(...ASK, ...flags);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('a case takes expressions and numbers from its database', () => {
  const text = (measure: string) => `
    scheme: allen-cahn/explicit-euler
    database: { files: [data/own.tdb, data/own.ddb], elements: [A, B] }
    parameters: { kappa: 0.01 }
    domain: { x: [0, 1], boundary: periodic }
    checks:
      - { id: c, kind: reference, cells: 4, dt: 1e-12, end: 1e-12, initial: { u: 0.1 }, measure: "${measure}", claimed: 1, tolerance: 1e-8 }`;
  const force = 0.75 * (1000 + RT * Math.log(0.9)) + 0.25 * (1000 + RT * Math.log(0.1)) + 10000;
  const ratios = `driving_force(S, A3B, 800, u) / ${force} * entry(entry(interdiffusivity(S, 800, u), 1), 1) / 4.7e-14`;
  const { run } = project({
    ...FILES,
    'good.yaml': text(`integral(${ratios})`),
    'bad.yaml': text('gibbs(S, 800, [0.1, 0.2])'),
  });
  expect(run('verify', 'good.yaml').status).toBe(0);
  expect(run('verify', 'bad.yaml').stderr).toMatch(/bad.yaml:7:.*needs the mole fractions \[B\]/);
}, 30_000);
