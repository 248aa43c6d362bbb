/**
 * A solution as text. Each field is a mean, a long wave, a shorter one along each axis, and a uniform part, each with a
 * rate and a phase of its own. So nothing is symmetric or at rest, and no two terms of an equation are in proportion.
 */
import { lengthOf, type Axis, type Domain } from '../../numerics/domain.js';
import type { End, Role, Roles } from './roles.js';

export type Range = readonly [low: number, high: number];

export interface Recipe {
  ranges: Readonly<Record<string, Range>>;
  /** Of the shorter waves: whole ones on a periodic axis, otherwise halves. */
  waves: number;
  /** A slope dominates wherever the walls allow one, so that the gradient vanishes nowhere. */
  sloped: boolean;
  /** The time in which it changes. */
  period: number;
  /** The waves are steady, and bent so that they hold shorter ones of every length. */
  rich?: boolean;
}

/** Shares of the amplitude, which add up to 1. */
const [LONG, SHORT, UNIFORM] = [0.5, 0.3, 0.2];
/** A slope leaves this much of the waves. */
const RIPPLE = 0.15;

const rounded = (value: number): number => Number(value.toPrecision(3));
const signed = (value: number): string => (value ? ` ${value < 0 ? '-' : '+'} ${Math.abs(value)}` : '');
const termOf = (size: number, factors: readonly string[]): string =>
  [signed(rounded(size)), ...factors.filter(Boolean)].join(' * ');
const totalOf = (parts: readonly string[]): string => parts.join('').replace(/^ \+ |^ (-) /, '$1');

/** From 0 at `origin` to `turns` times pi a length away. */
function angleOf(axis: Axis, turns: number, origin = axis.min): string {
  const distance = origin ? `(${axis.name}${signed(-origin)})` : axis.name;
  const length = lengthOf(axis) === 1 ? '' : ` / ${lengthOf(axis)}`;
  return `${turns === 1 ? '' : `${rounded(turns)} * `}pi * ${distance}${length}`;
}

/** Wave number `count` of those that fit the ends. Number 0 is as near to uniform as they allow, and empty if it is. */
function waveOf(axis: Axis, ends: readonly End[], count: number, phase: number): string {
  if (!count && !ends.includes('zero')) return '';
  const n = Math.max(1, count);
  if (!ends.length) return `sin(${angleOf(axis, 2 * n)}${signed(phase)})`;
  if (ends.every((end) => end === 'free')) return `sin(${angleOf(axis, n - 0.25)}${signed(phase)})`;
  const [bound, other] = ends[0] === 'free' ? [ends[1], ends[0]] : ends;
  const turns = bound === other ? n : other === 'free' ? n - 0.3 : n - 0.5;
  return `${bound === 'even' ? 'cos' : 'sin'}(${angleOf(axis, turns, ends[0] === 'free' ? axis.max : axis.min)})`;
}

/** For a stream function, whose slope must vanish where the velocity does. */
function clampedWaveOf(axis: Axis, ends: readonly End[], count: number, phase: number): string {
  if (!ends.includes('zero')) return waveOf(axis, ends, count, phase);
  return `${waveOf(axis, ends, 0, phase)}^2${count > 1 ? ` * cos(${angleOf(axis, count - 1)})` : ''}`;
}

/** The part of field number `seed` that varies, by at most `size`. */
function variationOf(
  { ends, box: domain, envelope }: Role,
  size: number,
  seed: number,
  recipe: Recipe,
  wave = waveOf,
): string[] {
  const spread = (k: number): number => (0.618 * (seed + 1) * (k + 1) + 0.27 * k) % 1;
  const sign = (k: number): number => ((seed >> k) % 2 ? -1 : 1);
  const inTime = (rate: number, phase: number): string =>
    Number.isFinite(recipe.period) && !recipe.rich
      ? `cos(${rounded(rate / recipe.period)} * t${signed(rounded(phase))})`
      : '';
  const power = (envelope?.power ?? 0) + Number(wave === clampedWaveOf);
  const inSpace = (count: (k: number) => number, salt: number, uniform = false): string[] => [
    envelope && (envelope.whole || !uniform) ? `${envelope.text}${power > 1 ? `^${power}` : ''}` : '',
    ...domain.map((axis, k) => wave(axis, ends[k], count(k), rounded(0.2 + 0.8 * spread(salt + k) + 1.9 * salt))),
  ];

  const open = recipe.sloped && !envelope ? domain.filter((_, k) => ends[k].join() === 'free,free') : [];
  const turn = 0.45 + 2.2 * seed;
  const direction = [Math.cos(turn), Math.sin(turn), 0.6].slice(0, open.length);
  const steepness = ((1 - RIPPLE) * (LONG + SHORT)) / direction.reduce((total, part) => total + Math.abs(part), 0);
  const slope = open.map((axis, k) => {
    const offset = signed(-rounded((axis.min + axis.max) / 2));
    return termOf((2 * size * steepness * direction[k]) / lengthOf(axis), [`(${axis.name}${offset})`]);
  });
  const ripple = size * (open.length ? RIPPLE : 1);
  const shares = domain.map((_, k) => 1 + 0.4 * k);
  const all = shares.reduce((a, b) => a + b);
  const parts = [
    ...slope,
    // The waves keep their sign throughout, so that what a wrong term does to them adds up.
    termOf(sign(0) * LONG * ripple, [...inSpace(() => 1, 0), inTime(1.5 + 0.3 * spread(0), -0.5)]),
    ...domain.map((_, along) =>
      termOf((sign(1) * SHORT * ripple * shares[along]) / all, [
        ...inSpace((k) => (k === along ? recipe.waves : 0), 1),
        inTime(1.9 + 0.4 * spread(along + 1), -1.35 + 0.2 * along),
      ]),
    ),
    termOf(UNIFORM * size, [
      ...inSpace(() => 0, 0, true),
      inTime(2.4 + 0.8 * spread(4), 0.7 + 0.4 * spread(5) + 3.1 * seed),
    ]),
  ];
  return recipe.rich ? [termOf(size, [`tanh((${totalOf(parts)}) / ${rounded(size)})`])] : parts;
}

/** The curl of one stream function for each two successive axes, so that the divergence vanishes. */
function velocityOf(domain: Domain, { velocity = [], fields }: Roles, recipe: Recipe): [string, string][] {
  const streams = velocity.slice(1).map((name, k) => {
    const [low, high] = recipe.ranges[name];
    const size = ((high - low) * Math.min(...fields[name].box.map(lengthOf))) / (2 * Math.PI);
    return totalOf(variationOf(fields[name], size, k + 2, recipe, clampedWaveOf));
  });
  return velocity.map((name, k) => {
    const { held = '0' } = fields[name];
    const parts = [
      held === '0' ? '' : held,
      streams[k] && ` + d${domain[k + 1].name}(${streams[k]})`,
      streams[k - 1] && ` - d${domain[k - 1].name}(${streams[k - 1]})`,
    ];
    return [name, totalOf(parts.filter(Boolean))];
  });
}

/** As the key `exact` of a case has them: without the fields that follow from the others. */
export function formulasOf(domain: Domain, roles: Roles, recipe: Recipe): Record<string, string> {
  const free = Object.entries(roles.fields).filter(
    ([name]) => !Object.hasOwn({ ...roles.defined, ...roles.bound }, name),
  );
  const scalars = free.map(([name, role], seed) => {
    const [low, high] = recipe.ranges[name];
    const mean = role.held === undefined ? signed(rounded((low + high) / 2)) : role.held.replace(/^0$/, '');
    return [name, totalOf([mean, ...variationOf(role, (high - low) / 2, seed, recipe)])];
  });
  return Object.fromEntries([...scalars, ...velocityOf(domain, roles, recipe), ...Object.entries(roles.bound)]);
}
