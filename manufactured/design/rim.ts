/** How a solution can meet a condition all round a shape. */
import { lengthOf, type Domain } from '../../numerics/domain.js';
import { walk } from '../../numerics/expression/graph.js';
import { parse, toText, type Syntax } from '../../numerics/expression/syntax.js';
import { sample } from '../../numerics/mesh.js';
import { maxAbs } from '../../numerics/norms.js';
import type { Names } from '../names.js';

const MOST_TILES = 12;
const ON_LINE = 1e-7;

/** The largest box whose copies make up the shape, if there is one. Waves that fit its walls fit those of the shape. */
export function tileOf(domain: Domain): Domain | undefined {
  const { coordinates, normals } = domain.shape!.wall;
  if (normals.some((parts) => parts.some((part) => Math.abs(part - Math.round(part)) > ON_LINE))) return undefined;
  const axes = domain.map((axis, k) => {
    const walls = coordinates[k].filter((_, i) => Math.round(normals[k][i]));
    const fits = (count: number): boolean =>
      walls.every((at) => Math.abs(Math.sin((Math.PI * count * (at - axis.min)) / lengthOf(axis))) < 100 * ON_LINE);
    const count = Array.from({ length: MOST_TILES }, (_, less) => less + 1).find(fits);
    return count && { ...axis, max: Number((axis.min + lengthOf(axis) / count).toPrecision(15)) };
  });
  return axes.every((axis) => axis) ? (axes as Domain) : undefined;
}

function comparisonsIn(syntax: Syntax, names: Names): Syntax[] {
  const named = syntax.kind === 'name' ? names.textOf(syntax.name) : undefined;
  if (named !== undefined) return comparisonsIn(named, names);
  if (syntax.kind === 'operator' && /^[<>]/.test(syntax.op)) return [{ ...syntax, op: '-' }];
  return 'args' in syntax ? syntax.args.flatMap((arg) => comparisonsIn(arg, names)) : [];
}

/** A smooth function of size 1 that vanishes on the wall, as text. Undefined if the condition `inside` has a kink. */
export function envelopeOf(names: Names, inside: string): string | undefined {
  const { probes, wall } = names.domain.shape!;
  const sides = names.domain.flatMap((axis, k) =>
    [axis.min, axis.max].flatMap((at) => {
      const on = wall.coordinates[k].filter((position) => Math.abs(position - at) < ON_LINE * lengthOf(axis));
      return on.length > 1 ? [`${axis.name} - (${at})`] : [];
    }),
  );
  const product = [...comparisonsIn(parse(inside), names).map(toText), ...sides].map((part) => `(${part})`).join(' * ');
  const expr = names.expression(product);
  const kinked = walk([expr]).some(({ op }) => ['abs', 'min', 'max', 'select', 'sqrt', 'floor'].includes(op));
  return kinked ? undefined : `(${product} / ${Number(maxAbs(sample(expr, probes)).toPrecision(3))})`;
}
