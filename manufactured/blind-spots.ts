/** The mistakes that a case cannot bring out, because its numbers or its solution make right and wrong the same. */
import { lengthOf } from '../numerics/domain.js';
import { derivative } from '../numerics/expression/derivative.js';
import { isConstant } from '../numerics/expression/graph.js';
import { idleTerms, idleWallData, NEGLIGIBLE, sizeOf } from './adequacy.js';
import type { Names } from './names.js';
import type { Functions } from './names.js';

interface Experiment {
  /** The names of the parameters. */
  parameters: readonly string[];
  cells: readonly number[];
  exact?: Functions;
  end: number;
  /** Whether the order in time is under test. */
  inTime: boolean;
}

const listed = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);
const isOrAre = (items: readonly string[]): string => `${listed(items)} ${items.length > 1 ? 'are' : 'is'}`;

function unitParameters(names: Names, parameters: readonly string[]): string[] {
  const { equations, definitions = {} } = names.model;
  const words = new Set([...equations, ...Object.values(definitions)].join(' ').split(/[^\p{L}\d_]+/u));
  const ones = parameters.filter((name) => {
    const value = words.has(name) && names.value(name);
    return value && !Array.isArray(value) && isConstant(value) && value.value === 1;
  });
  if (!ones.length) return [];
  return [
    `the parameter${ones.length > 1 ? 's' : ''} ${isOrAre(ones)} 1, so a factor left out, squared or inverted would not show`,
  ];
}

function plainGeometry({ domain }: Names, cells: readonly number[]): string[] {
  const ones = domain.filter((axis) => lengthOf(axis) === 1).map(({ name }) => name);
  const spacings = domain.map((axis, k) => (lengthOf(axis) / cells[k]).toPrecision(12));
  return [
    ...(ones.length
      ? [`the length along ${listed(ones)} is 1, so a solver that takes 1/cells for the spacing would pass`]
      : []),
    ...(new Set(spacings).size < spacings.length
      ? ['the cells are square, so the spacing of one axis used for another would not show']
      : []),
  ];
}

function restingStart({ domain }: Names, exact: Functions, end: number): string[] {
  const resting = Object.keys(exact).filter((name) => {
    const rate = derivative(exact[name], 't');
    return sizeOf(rate, domain, 0) < NEGLIGIBLE * sizeOf(rate, domain, end);
  });
  return resting.length ? [`the exact ${isOrAre(resting)} at rest at t = 0, so a wrong first step may not show`] : [];
}

/** As clauses. */
export function blindSpotsOf(names: Names, { parameters, cells, exact, end, inTime }: Experiment): string[] {
  const idle = exact ? idleTerms(names, exact, end).filter((term) => inTime || !term.includes('dt(')) : [];
  return [
    ...idle.map((term) => `the term ${term} vanishes for this solution, so a mistake in it would not show`),
    ...(exact ? idleWallData(names, exact, end) : []),
    ...(exact && inTime ? restingStart(names, exact, end) : []),
    ...unitParameters(names, parameters),
    ...plainGeometry(names, cells),
  ];
}
