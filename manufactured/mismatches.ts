/** Where a case contradicts itself: a solution or a start that does not fit its walls. No scheme is to blame for that. */
import { lengthOf, type Axis, type Domain } from '../numerics/domain.js';
import { derivative } from '../numerics/expression/derivative.js';
import { assign, mul, sub, sum, walk, type Expr } from '../numerics/expression/graph.js';
import { coordinateOf, sample } from '../numerics/mesh.js';
import { maxAbs } from '../numerics/norms.js';
import {
  bordersOf,
  isRim,
  normalSymbol,
  wallName,
  wallsOf,
  wallsOfKind,
  type Border,
  type Wall,
} from '../numerics/walls.js';
import { NEGLIGIBLE, rangeOf, sizeOf, sizeOn } from './adequacy.js';
import { derivedOf } from './algebraic.js';
import { conditionsOn, residualAt } from './conditions.js';
import { withSolution } from './integrals.js';
import type { Names } from './names.js';
import type { Functions } from './names.js';
import { residualsOf } from './sources.js';

export interface Mismatch {
  clause: string;
  /** What to do about it. */
  mend: string;
  /** Relative to the quantity that does not match. */
  size: number;
  /** The derivative in which it lies: 0 for a jump, 1 for a kink. */
  derivative: number;
}

/** A function of the case, with its name in messages. */
interface Subject {
  label: string;
  key: 'exact' | 'initial';
  expr: Expr;
}

/** Those of `walls`, which are of one axis. */
const placeOf = ([wall, other]: readonly Border[], kind = ''): string =>
  other && !isRim(wall) ? `the ${kind}walls of ${wall.axis.name}` : `the ${kind}wall ${wallName(wall)}`;

/** A start cannot be held to a condition on its rate, or on a field that the scheme works out. */
const bindsStart = (residual: Expr, names: Names): boolean =>
  !walk([residual]).some(({ op, name, index }) => op === 'field' && (index[3] || derivedOf(names).includes(name)));

/** The model's conditions that are not met: no-flux ones by `exact`, and Robin ones, which then get no data, by a start. */
function againstConditions(names: Names, key: Subject['key'], functions: Functions, end: number): Mismatch[] {
  const { domain } = names;
  const [kind, label] =
    key === 'exact' ? (['no-flux', 'the exact solution'] as const) : (['robin', 'the start'] as const);
  return (domain.shape ? [domain] : domain.map((axis) => [axis])).flatMap((part) => {
    const walls = wallsOfKind(part, kind);
    return Object.values(walls.length ? conditionsOn(names, walls[0]) : {})
      .filter((condition) => key === 'exact' || bindsStart(residualAt(walls[0], condition, names), names))
      .map((condition) => {
        const at = (wall: Border): Expr => withSolution(residualAt(wall, condition, names), names, functions);
        // A flux may be round-off everywhere along one normal, so its scale is taken from all of them.
        const turned = domain.flatMap((other) => [false, true].map((upper) => ({ axis: other, upper, kind })));
        const scale = Math.max(...turned.map((wall) => sizeOf(at(wall), domain, end)));
        const size = Math.max(...walls.map((wall) => sizeOn(wall, at(wall), domain, end) / scale || 0));
        const clause = `${label} does not meet ${condition} on ${placeOf(walls)}`;
        return { clause, mend: `choose an "${key}" that does`, size, derivative: 1 };
      });
  });
}

/**
 * The walls about which a function must be even: plain no-flux ones, and Neumann ones, unless they get the data that
 * it needs. They get only its slope, which is not enough for an equation of higher order than the second.
 */
function mirrorsOf<T extends Border>(walls: T[], { key }: Subject, order: number, names: Names): T[] {
  return walls.filter((wall) =>
    wall.kind === 'neumann'
      ? key === 'initial' || order > 2
      : wall.kind === 'no-flux' && !Object.keys(conditionsOn(names, wall)).length,
  );
}

const lackingData = (label: string, walls: Border[]): Pick<Mismatch, 'clause' | 'mend'> => ({
  clause: `${label} needs data for a second condition on ${placeOf(walls, 'neumann ')}, where only its slope is given`,
  mend: 'state both as robin conditions, or make the potential a field',
});

function wording({ label, key }: Subject, axis: Axis, walls: Wall[], count: number): Pick<Mismatch, 'clause' | 'mend'> {
  const build = (waves: string): string => `build "${key}" from ${waves} along ${axis.name}`;
  if (axis.boundary === 'periodic') {
    const clause = `${label} is not periodic in ${axis.name}${count ? ` (its derivative ${count} jumps)` : ''}`;
    return { clause, mend: build('whole waves') };
  }
  const closed = walls.filter(({ kind }) => kind === 'no-flux' || key === 'initial');
  if (!closed.length) return lackingData(label, walls);
  const place = placeOf(closed, closed.every(({ kind }) => kind === 'no-flux') ? 'no-flux ' : '');
  return {
    clause: `${label} has a flux through ${place} (its derivative ${count} is not zero)`,
    mend: build(axis.ends ? 'cosines about that wall' : 'cosines of half waves'),
  };
}

/** The lowest of the first `order` derivatives that breaks the period of an axis, or the symmetry about its walls. */
function againstAxis(subject: Subject, axis: Axis, order: number, names: Names, end: number): Mismatch[] {
  const { domain } = names;
  const natural = sizeOf(subject.expr, domain, end);
  const mirrors = mirrorsOf(wallsOf(axis), subject, order, names);
  if (axis.boundary !== 'periodic' && !mirrors.length) return [];
  for (let count = 0, slope = subject.expr; count < order; count++, slope = derivative(slope, axis.name)) {
    const [low, high] = [axis.min, axis.max].map((wall) => assign(slope, { [axis.name]: wall }));
    const fluxes = count % 2 ? mirrors.map(({ upper }) => (upper ? high : low)) : [];
    const gaps = axis.boundary === 'periodic' ? [sub(low, high)] : fluxes;
    const scale = Math.max(sizeOf(slope, domain, end), natural / lengthOf(axis) ** count);
    const sizes = gaps.map((gap) => sizeOf(gap, domain, end) / scale);
    const size = Math.max(0, ...sizes);
    const walls = mirrors.filter((_, k) => !axis.ends || sizes[k] > NEGLIGIBLE);
    if (size > NEGLIGIBLE) return [{ ...wording(subject, axis, walls, count), size, derivative: count }];
  }
  return [];
}

/** On a shape, what evenness means is that a function and its Laplacians have no slope across the wall. */
function againstRim(subject: Subject, order: number, names: Names, end: number): Mismatch[] {
  const [{ domain }, { label, key }] = [names, subject];
  const [wall] = mirrorsOf(bordersOf(domain), subject, order, names);
  const [natural, length] = [sizeOf(subject.expr, domain, end), Math.max(...domain.map(lengthOf))];
  for (let count = 1, level = subject.expr; wall && count < order; count += 2) {
    const slopes = domain.map(({ name }) => derivative(level, name));
    const flux = sum(slopes.map((slope, k) => mul(normalSymbol(domain[k].name), slope)));
    const scale = Math.max(...slopes.map((slope) => sizeOf(slope, domain, end)), natural / length ** count);
    const size = sizeOn(wall, flux, domain, end) / scale;
    level = sum(slopes.map((slope, k) => derivative(slope, domain[k].name)));
    const given = wall.kind === 'neumann' && key === 'exact';
    if (!(size > NEGLIGIBLE) || (given && count === 1)) continue;
    if (given) return [{ ...lackingData(label, [wall]), size, derivative: count }];
    const clause = `${count > 1 ? 'the Laplacian of ' : ''}${label} has a flux through ${placeOf([wall])}`;
    const other = key === 'exact' ? ', or make the wall neumann and add its data in the solver' : '';
    return [{ clause, mend: `choose an "${key}" that is flat there${other}`, size, derivative: count }];
  }
  return [];
}

function againstValues(
  { label, key, expr }: Subject,
  name: string,
  values: Expr,
  domain: Domain,
  end: number,
): Mismatch[] {
  const scale = Math.max(sizeOf(expr, domain, end), sizeOf(values, domain, end));
  const walls = wallsOfKind(domain, 'dirichlet');
  const sizes = walls.map((wall) => sizeOn(wall, sub(values, expr), domain, end) / scale || 0);
  const size = Math.max(0, ...sizes);
  if (!(size > NEGLIGIBLE)) return [];
  const clause = `"domain.values.${name}" contradicts ${label} on the wall ${wallName(walls[sizes.indexOf(size)])}`;
  return [{ clause, mend: `leave it out, and the walls take their values from "${key}"`, size, derivative: 0 }];
}

/** Fourth differences of a smooth function fall as the fourth power of the spacing; at a kink, as the first. */
const [COARSE, FINE] = [2048, 16384];
/** About as many cells as an ordinary case has: the size of a kink is taken at this scale. */
const ORDINARY = 32;

function roughnessOf({ label, key, expr }: Subject, axis: Axis, domain: Domain): Mismatch[] {
  const fourthDifference = (count: number): number => {
    const axes = domain.map((other) =>
      other === axis
        ? Float64Array.from({ length: count }, (_, i) => axis.min + (lengthOf(axis) * (i + 0.37)) / count)
        : Float64Array.of(other.min + 0.47 * lengthOf(other)),
    );
    const mesh = { kind: 'grid', axes } as const;
    const [u, beyond] = [sample(expr, mesh), domain.shape?.beyond(axes.map((_, k) => coordinateOf(mesh, k)))];
    const difference = (i: number): number => u[i] - 4 * u[i + 1] + 6 * u[i + 2] - 4 * u[i + 3] + u[i + 4];
    return maxAbs(u.subarray(4).map((_, i) => (beyond && Math.max(beyond[i], beyond[i + 4]) > 0 ? 0 : difference(i))));
  };
  const [coarse, fine] = [COARSE, FINE].map(fourthDifference);
  const smoothness = Math.max(0, Math.round(Math.log(coarse / fine) / Math.log(FINE / COARSE)));
  if (!(smoothness <= 2 && fine > 1e-11 * sizeOf(expr, domain, 0))) return [];
  const size = Math.min(1, (fine * (FINE / ORDINARY) ** smoothness) / rangeOf(expr, domain, 0));
  const clause = `${label} is not smooth in ${axis.name}${smoothness ? ` (its derivative ${smoothness} jumps)` : ''}`;
  return [{ clause, mend: `choose a smooth "${key}"`, size, derivative: smoothness }];
}

/**
 * Of the manufactured solution up to `end`, or else of the start. Walls are held to as many derivatives as the
 * equations' order calls for. `values` are those of `domain.values`.
 */
export function mismatchesOf(
  names: Names,
  { exact, initial }: { exact?: Functions; initial?: Functions },
  values: Functions,
  end: number,
): Mismatch[] {
  const { domain, model } = names;
  const leaves = walk(Object.values(residualsOf(names))).filter((node) => node.op === 'field');
  const [key, until] = exact ? (['exact', end] as const) : (['initial', 0] as const);
  const usual = Object.entries(exact ?? initial!).flatMap(([name, expr]) => {
    const subject = { label: exact ? `the exact ${name}` : `the start of ${name}`, key, expr };
    const own = leaves.filter((leaf) => leaf.name === name);
    const orders = domain.map((_, k) => Math.max(model.operators ? 2 : 0, ...own.map((leaf) => leaf.index[k])));
    const alongAxes = domain.flatMap((axis, k) => {
      const rough = orders[k] && !exact ? roughnessOf(subject, axis, domain) : [];
      return rough.length || domain.shape ? rough : againstAxis(subject, axis, orders[k], names, until);
    });
    return [
      ...(values[name] ? againstValues(subject, name, values[name], domain, until) : []),
      ...alongAxes,
      ...(domain.shape ? againstRim(subject, Math.max(...orders), names, until) : []),
    ];
  });
  return [...usual, ...againstConditions(names, key, exact ?? initial!, until)].filter(({ size }) => size > NEGLIGIBLE);
}
