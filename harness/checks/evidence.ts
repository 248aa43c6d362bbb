/** Pictures, curves and descriptions for the results document, kept small. */
import { conditionsOn } from '../../manufactured/conditions.js';
import { wallEnergiesOf } from '../../manufactured/wall-energy.js';
import { syntaxOf, type Formula } from '../../manufactured/names.js';
import { centresOf, lengthOf, type Domain } from '../../numerics/domain.js';
import { parse, parseEquation } from '../../numerics/expression/syntax.js';
import { nameToTex, numberToTex, toTex } from '../../numerics/expression/tex.js';
import { sketch } from '../../numerics/interpolate.js';
import { pointCount, type Field } from '../../numerics/mesh.js';
import { extremes } from '../../numerics/norms.js';
import { bordersOf, boundaryOf, positionOf, type Border, type Wall } from '../../numerics/walls.js';
import type { Setting } from '../planning/setting.js';
import type { Picture, Series, Setup } from '../results/results.generated.js';
import { short } from '../results/wording.js';

const MAX_POINTS = 200;
const MAX_SUBPIXELS = 8;
const THUMBNAIL = 96;

/** At most MAX_POINTS of a curve, evenly spread, with both ends. */
export function series(name: string, x: readonly number[], y: readonly number[], style?: Series['style']): Series {
  const count = Math.min(MAX_POINTS, x.length);
  const kept = Array.from({ length: count }, (_, k) => Math.round((k * (x.length - 1)) / Math.max(1, count - 1)));
  const rounded = (value: number): number => Number(value.toPrecision(12));
  return { name, x: kept.map((k) => rounded(x[k])), y: kept.map((k) => rounded(y[k])), ...(style && { style }) };
}

/** A field of one axis as a curve. */
export function profile(name: string, field: Field, domain: Domain): Series {
  const { mesh } = field;
  const x = centresOf(domain[0], mesh.kind === 'grid' ? Math.min(MAX_POINTS, pointCount(mesh)) : MAX_POINTS);
  return series(name, [...x], [...sketch(field, { kind: 'grid', axes: [x] }, domain)]);
}

/** The mean over `count` x `count` points in each pixel, so that lines finer than a pixel fade and do not alias. */
function averaged(field: Field, pixels: Float64Array[], domain: Domain, count: number): Float64Array {
  const axes = pixels.map((centres, k) => (k < 2 ? centresOf(domain[k], count * centres.length) : centres));
  const samples = sketch(field, { kind: 'grid', axes }, domain);
  if (count === 1) return samples;
  const [width, across] = [pixels[0].length, axes[0].length];
  const means = new Float64Array(samples.length / count ** 2);
  samples.forEach((value, at) => {
    means[Math.floor(at / across / count) * width + Math.floor((at % across) / count)] += value / count ** 2;
  });
  return means;
}

/** A field seen from above, no more than `size` pixels across: a strip in 1D, the middle plane in 3D. */
export function picture(
  title: string,
  field: Field,
  domain: Domain,
  size = THUMBNAIL,
  range?: readonly [number, number],
): Picture {
  const { mesh } = field;
  const longest = Math.max(...domain.slice(0, 2).map(lengthOf));
  const along = (k: number): number =>
    mesh.kind === 'grid' ? mesh.axes[k].length : (mesh.moving ? 4 : 2) * pointCount(mesh) ** (1 / domain.length);
  const density = Math.min(size / longest, Math.max(...domain.slice(0, 2).map((axis, k) => along(k) / lengthOf(axis))));
  const axes = domain.map((axis, k) => centresOf(axis, k < 2 ? Math.max(1, Math.round(density * lengthOf(axis))) : 1));
  const fineness = mesh.kind === 'grid' && domain.length > 1 ? Math.floor(along(0) / axes[0].length) : 1;
  const values = averaged(field, axes, domain, Math.max(1, Math.min(MAX_SUBPIXELS, fineness)));
  const finite = values.filter(Number.isFinite);
  const [min, max] = range ?? (finite.length ? extremes(finite) : [0, 0]);
  // Stretched over the palette, the round-off in a uniform field would look like structure.
  const flat = max - min <= 1e-14 * Math.abs(max);
  const [width, rows] = [axes[0].length, axes[1]?.length ?? 1];
  const height = domain.length === 1 ? Math.ceil(width / 6) : rows;
  const pixels = Buffer.alloc(width * height).map((_, at) => {
    const value = values[((height - 1 - Math.floor(at / width)) % rows) * width + (at % width)];
    const share = Math.max(0, Math.min(1, (value - min) / (max - min)));
    return Number.isFinite(value) ? Math.round(flat ? 127 : 254 * share) : 255;
  });
  const plane = domain.length === 3 ? `, z = ${short(axes[2][0])}` : '';
  const raster = { title: title + plane, width, height, min, max, pixels: Buffer.from(pixels).toString('base64') };
  return domain.length === 1 && finite.length === width
    ? { ...raster, profile: profile(title, field, domain) }
    : raster;
}

export function pictures(fields: Record<string, Field>, when: string, domain: Domain): Picture[] {
  return Object.entries(fields).map(([name, field]) => picture(`${name}, ${when}`, field, domain));
}

const placeOf = (walls: readonly Border[], domain: Domain): string =>
  walls.length === bordersOf(domain).length
    ? '\\text{on the walls}'
    : `\\text{at } ${(walls as Wall[]).map((wall) => `${wall.axis.name} = ${numberToTex(Number(positionOf(wall).toPrecision(6)))}`).join(',\\ ')}`;

function conditionsOf({ names, domain }: Setting): string[] {
  const walls = bordersOf(domain);
  const on = (wall: Border): string[] => Object.values(conditionsOn(names, wall));
  return [...new Set(walls.flatMap(on))].map((condition) => {
    const where = walls.filter((wall) => on(wall).includes(condition));
    return `${parseEquation(condition).map(toTex).join(' = ')} \\quad ${placeOf(where, domain)}`;
  });
}

function energyOf({ model, names, domain }: Setting): string[] {
  if (!model.energy) return [];
  const bulk = `E = \\int_\\Omega \\left[${toTex(parse(model.energy))}\\right]`;
  const walls = wallEnergiesOf(names).map(({ wall }) => wall);
  if (!walls.length) return [bulk];
  const density = toTex(parse(model.wall_energy!));
  return [
    `${bulk} + E_\\Gamma`,
    `E_\\Gamma = \\int_\\Gamma \\left[${density}\\right] \\quad ${placeOf(walls, domain)}`,
  ];
}

/** The equations and inputs of a setting. `facts` are those of the experiment. */
export function describe(setting: Setting, facts: Record<string, string>, exact: Record<string, Formula> = {}): Setup {
  const { model, scheme, domain, parameters, options, source } = setting;
  const define = ([name, text]: [string, Formula]): string => `${nameToTex(name)} = ${toTex(syntaxOf(text))}`;
  const formulas = Object.entries(parameters).filter(([, text]) => typeof text !== 'number');
  const helpers = Object.entries(source.data.define ?? {}).filter(([name]) => setting.names.isUsed(name));
  const listed = (values: object): string =>
    Object.entries(values)
      .flatMap(([name, value]) => (value === undefined ? [] : [`${name} = ${value}`]))
      .join(', ');
  const all = {
    scheme: [scheme.id, scheme.title].filter(Boolean).join(': '),
    'scheme from': scheme.source ?? '',
    parameters: listed(Object.fromEntries(Object.entries(parameters).filter(([, text]) => typeof text === 'number'))),
    options: listed(options),
    domain: domain
      .map(
        (axis) =>
          `${axis.name} in [${short(axis.min, 6)}, ${short(axis.max, 6)}], ${[boundaryOf(axis)].flat().join(' to ')}`,
      )
      .join('; '),
    inside: (setting.check?.domain ?? source.data.domain).inside ?? '',
    ...facts,
  };
  return {
    title: source.data.title ?? source.id,
    description: source.data.description,
    equations: [
      ...model.equations.map((equation) => parseEquation(equation).map(toTex).join(' = ')),
      ...conditionsOf(setting),
      ...Object.entries(model.definitions ?? {}).map(define),
      ...Object.entries(model.integrals ?? {}).map(
        ([name, density]) => `${nameToTex(name)} = \\int_\\Omega \\left[${toTex(parse(density))}\\right]`,
      ),
      ...Object.entries(model.operators ?? {}).map(
        ([name, symbol]) => `\\text{symbol of }${nameToTex(name)} = ${toTex(parse(symbol))}`,
      ),
      ...energyOf(setting),
      ...[...formulas, ...helpers].map(define),
      ...Object.entries(exact).map(([name, text]) => `{${nameToTex(name)}}_{\\text{exact}} = ${toTex(syntaxOf(text))}`),
    ],
    ...(scheme.formulas && { scheme: [...scheme.formulas] }),
    facts: Object.entries(all).flatMap(([name, value]) => (value ? [{ name, value }] : [])),
  };
}
