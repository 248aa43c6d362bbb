/** What the equations and the walls ask of each field of a manufactured solution. */
import type { Domain } from '../../numerics/domain.js';
import { partial } from '../../numerics/expression/derivative.js';
import { field, isConstant, type Expr } from '../../numerics/expression/graph.js';
import { parseEquation, toText, type Syntax } from '../../numerics/expression/syntax.js';
import { wallsOf, wallsOfKind, type Wall } from '../../numerics/walls.js';
import { evolvingIn, leavesOf, outright } from '../algebraic.js';
import { conditionsOn } from '../conditions.js';
import type { Formula, Names } from '../names.js';
import { ownersOf, residualsOf } from '../sources.js';
import { envelopeOf, tileOf } from './rim.js';

/** At a wall, the part of a field that varies may do as it likes, must be even about it, or must vanish. */
export type End = 'free' | 'even' | 'zero';

export interface Role {
  /** For each axis, at its lower and upper wall. None on a periodic one. */
  ends: End[][];
  /** What the field equals where the rest vanishes. */
  held?: string;
  /** The box that the waves are to fit. */
  box: Domain;
  /** On a shape that no waves fit: a factor that vanishes on its wall, how often it is needed, and whether by the uniform part too. */
  envelope?: { text: string; power: number; whole: boolean };
}

/** The keys of a case's domain that a design reads. */
export interface Walls {
  values?: Readonly<Record<string, Formula>>;
  inside?: string;
}

export interface Roles {
  fields: Record<string, Role>;
  /** Fields that an equation gives in terms of others, each after those that it uses. */
  defined: Record<string, Expr>;
  /** Fields that a constraint such as a sum of fractions gives in terms of others, as text. */
  bound: Record<string, string>;
  /** The equations that only constrain the fields, by their owners. A solver may have no place for a source in them. */
  constraints: string[];
  /** The components, by axis, of a velocity whose divergence must vanish. */
  velocity?: string[];
  /** Fields that the problem fixes only up to a constant. */
  floating: string[];
}

const orderInSpace = ({ index: [x, y, z] }: Expr): number => x + y + z;

/** Where the equation's factor of the field depends on the others, the result might leave the field's range. */
function definedIn(names: Names): Roles['defined'] {
  const [{ fields }, residuals, evolving] = [names.model, residualsOf(names), evolvingIn(names)];
  const open = new Map(
    fields.flatMap((name) => {
      const plain = !evolving.includes(name) && isConstant(partial(residuals[name], field(name)));
      const formula = plain ? outright(name, names) : undefined;
      return formula && leavesOf(formula).length ? [[name, formula] as const] : [];
    }),
  );
  const defined: Roles['defined'] = {};
  const isReady = ([, formula]: [string, Expr]): boolean => leavesOf(formula).every(({ name }) => !open.has(name));
  for (let next = [...open].find(isReady); next; next = [...open].find(isReady)) {
    defined[next[0]] = next[1];
    open.delete(next[0]);
  }
  return defined;
}

/** The components, if `residual` is a multiple of a divergence. */
function divergenceIn(residual: Expr, { axes }: Names): string[] | undefined {
  const leaves = leavesOf(residual);
  const along = axes.map((_, k) => leaves.find((leaf) => leaf.index[k] === 1 && orderInSpace(leaf) === 1));
  if (axes.length < 2 || leaves.length !== axes.length || !along.every((leaf) => leaf && !leaf.index[3]))
    return undefined;
  const slopes = along.map((leaf) => partial(residual, leaf!));
  return slopes.every((slope) => isConstant(slope) && slope === slopes[0])
    ? along.map((leaf) => leaf!.name)
    : undefined;
}

/** It has no rate, and either lacks the field that it belongs to, a multiplier, or only says what values one field may have. */
function isConstraint(owner: string, residual: Expr): boolean {
  const leaves = leavesOf(residual);
  if (leaves.some(({ index }) => index[3])) return false;
  return leaves.every(({ name }) => name !== owner) || (leaves.length === 1 && !orderInSpace(leaves[0]));
}

/** The last field of each constraint that is a linear relation among values. */
function boundBy(constraints: readonly string[], names: Names): Roles['bound'] {
  const [owners, residuals] = [ownersOf(names), residualsOf(names)];
  const bound: Roles['bound'] = {};
  for (const owner of constraints) {
    const leaves = leavesOf(residuals[owner]);
    const last = leaves.findLast(({ name }) => !Object.hasOwn(bound, name));
    if (!last || leaves.some((leaf) => orderInSpace(leaf) || !isConstant(partial(residuals[owner], leaf)))) continue;
    const [left, right] = parseEquation(names.model.equations[owners.indexOf(owner)]);
    const zeroed = (syntax: Syntax): string =>
      toText(syntax).replace(new RegExp(`(?<![\\p{L}\\d_])${last.name}(?![\\p{L}\\d_])`, 'gu'), '0');
    const { value } = partial(residuals[owner], last);
    const text = `(${zeroed(right)} - (${zeroed(left)})) / ${value}`;
    if (!leavesOf(names.expression(text)).includes(last)) bound[last.name] = text;
  }
  return bound;
}

export function rolesOf(names: Names, { values = {}, inside }: Walls): Roles {
  const defined = definedIn(names);
  const residuals = residualsOf(names);
  const leaves = leavesOf(...Object.values(residuals));
  const own = (name: string): Expr[] => leaves.filter((leaf) => leaf.name === name);

  function demandOf(name: string, wall: Wall): { end: End; held?: string } {
    if (wall.kind === 'dirichlet')
      return Object.hasOwn(values, name) ? { end: 'zero', held: String(values[name]) } : { end: 'free' };
    // Only its slope is given, which is not enough for an equation of higher order than the second.
    if (wall.kind === 'neumann') return { end: own(name).some((leaf) => orderInSpace(leaf) > 2) ? 'even' : 'free' };
    const conditions = Object.values(conditionsOn(names, wall)).map((text) => parseEquation(text).map(toText));
    const held = conditions.find(([left]) => left === name)?.[1];
    if (wall.kind === 'no-flux') return held === undefined ? { end: 'even' } : { end: 'zero', held };
    return { end: conditions.some(([left, right]) => left === `dn(${name})` && right === '0') ? 'even' : 'free' };
  }
  const roleOf = (name: string): Role => {
    const demands = names.domain.map((axis) => wallsOf(axis).map((wall) => demandOf(name, wall)));
    const role = {
      ends: demands.map((pair) => pair.map(({ end }) => end)),
      held: demands.flat().find(({ held }) => held !== undefined)?.held,
      box: names.domain,
    };
    if (inside === undefined || role.ends[0][0] === 'free') return role;
    const [box, text] = [tileOf(names.domain), envelopeOf(names, inside)];
    if (box || !text) return { ...role, box: box ?? role.box };
    // A field that is defined by this one adds the order of its own equation.
    const order = Math.max(...own(name).map(orderInSpace)) * (Object.keys(defined).length ? 2 : 1);
    const whole = role.ends[0][0] === 'zero';
    const envelope = { text, whole, power: whole ? 1 : 2 * Math.max(1, Math.ceil(order / 2)) };
    return { ...role, ends: role.ends.map(() => ['free', 'free']), envelope };
  };

  const fields = Object.fromEntries(names.model.fields.map((name) => [name, roleOf(name)]));
  const velocity = Object.values(residuals)
    .map((residual) => divergenceIn(residual, names))
    .find(Boolean);
  const anchored = wallsOfKind(names.domain, 'dirichlet', 'robin').length > 0;
  const floats = (name: string): boolean => {
    const orders = own(name).map((leaf) => (leaf.index[3] ? 0 : orderInSpace(leaf)));
    const isPressure = Boolean(velocity) && orders.every((order) => order === 1);
    return orders.every(Boolean) && fields[name].held === undefined && (isPressure || !anchored);
  };
  const constraints = Object.keys(residuals).filter((owner) => isConstraint(owner, residuals[owner]));
  return {
    fields,
    defined,
    bound: boundBy(constraints, names),
    constraints,
    velocity,
    floating: names.model.fields.filter(floats),
  };
}
