/** Faults at the walls: wrong data, a wall that is out of place, a periodic seam that does not close. */
import { mapped, withLoad } from '../../../manufactured/forcing.js';
import { lengthOf, type Axis } from '../../../numerics/domain.js';
import { derivative } from '../../../numerics/expression/derivative.js';
import { assign, constant, ONE, sub, symbol, ZERO, type Expr } from '../../../numerics/expression/graph.js';
import { formula } from '../../../numerics/expression/lower.js';
import { bordersOf, isRim, positionOf, wallName, type Border, type Wall } from '../../../numerics/walls.js';
import type { Setting } from '../../planning/setting.js';
import { short } from '../../results/wording.js';
import type { Input, Level, Part, Scene, Suspect } from './suspect.js';
import { HALF, PROBE, withLeaves } from './terms.js';
import { factorOf, undone } from './wording.js';

/** In cells. It takes in one point, whether that is on the wall or at the centre of the first cell. */
const DEPTH = 0.6;

/** A way to get one wall wrong. */
interface Slip {
  fits(wall: Border): boolean;
  probe: number;
  apply(input: Input, scene: Scene, wall: Border, size: number, level: Level): Input;
  how(size: number): string;
}

const spacingAt = ({ setting }: Scene, { axis }: Pick<Wall, 'axis'>, { cells }: Level): number =>
  lengthOf(axis) / cells[setting.domain.indexOf(axis)];

/** 1 beside the wall, and 0 elsewhere. */
function beside(scene: Scene, wall: Border, level: Level): Expr {
  if (isRim(wall)) return ONE;
  const depth = DEPTH * spacingAt(scene, wall, level);
  return formula('abs(x - at) < depth', { x: symbol(wall.axis.name), at: positionOf(wall), depth });
}

/** Changes the Dirichlet values by `change` times the size. */
function inValues(
  change: (value: Expr, size: number, scene: Scene, wall: Border, level: Level) => Expr,
): Slip['apply'] {
  return ({ forcing }, scene, wall, size, level) => {
    const near = beside(scene, wall, level);
    const walls = mapped(forcing.walls, (value, name) =>
      formula('value + near * change', {
        value,
        near,
        change: change(scene.forcing.walls[name], size, scene, wall, level),
      }),
    );
    return { forcing: { ...forcing, walls } };
  };
}

/** Adds `density` to the sources in the cells along the wall. */
function inLayer(density: (scene: Scene, wall: Wall, level: Level) => (field: string) => Expr): Slip['apply'] {
  return ({ forcing }, scene, wall, size, level) => {
    const [near, of] = [beside(scene, wall, level), density(scene, wall as Wall, level)];
    return { forcing: withLoad(forcing, (name) => formula('size * near * part', { size, near, part: of(name) })) };
  };
}

const isDirichlet = ({ kind }: Border): boolean => kind === 'dirichlet';

const scaledValues: Slip = {
  fits: isDirichlet,
  probe: PROBE,
  apply: inValues((value, size) => formula('size * value', { value, size })),
  how: (size) => `whose values are multiplied by ${factorOf(undone(size))}`,
};

const staleValues: Slip = {
  fits: isDirichlet,
  probe: PROBE,
  apply: inValues((value, size) => formula('size * (value - first)', { value, size, first: assign(value, { t: 0 }) })),
  how: (size) => `whose values miss ${short(size, 2)} of their change in time`,
};

const scaledData: Slip = {
  fits: ({ kind }) => kind === 'neumann' || kind === 'robin',
  probe: PROBE,
  apply({ forcing }, scene, wall, size, level) {
    const { domain } = scene.setting;
    const scaled = (data: Expr, near = ONE): Expr => formula('near ? data * (1 + size) : data', { data, near, size });
    const isAt = (k: number, end: number): boolean => !isRim(wall) && wall.axis === domain[k] && wall.upper === end > 0;
    const wallSources = mapped(forcing.wallSources, (axes) =>
      axes.map((ends, k) => ends.map((data, end) => (isAt(k, end) ? scaled(data) : data))),
    );
    const wallFunctions = mapped(forcing.wallFunctions ?? {}, (data) => scaled(data, beside(scene, wall, level)));
    return { forcing: { ...forcing, wallSources, wallFunctions } };
  },
  how: (size) => `whose data are multiplied by ${factorOf(undone(size))}`,
};

const movedValues: Slip = {
  fits: (wall) => isDirichlet(wall) && !isRim(wall),
  probe: HALF,
  apply: inValues((value, size, scene, wall, level) => {
    const { axis, upper } = wall as Wall;
    const distance = (upper ? 1 : -1) * size * spacingAt(scene, { axis }, level);
    return formula('distance * slope', { distance, slope: derivative(value, axis.name) });
  }),
  how: (size) => `whose values are imposed ${short(Math.abs(size), 2)} cells too far ${size > 0 ? 'out' : 'in'}`,
};

/** The cells along a wall that is out of place are too wide or too narrow for the flux that enters them. */
const movedFlux: Slip = {
  fits: (wall) => !isDirichlet(wall) && !isRim(wall),
  probe: HALF,
  apply: inLayer((scene, { axis }) => {
    const k = scene.setting.domain.indexOf(axis);
    const without = withLeaves(scene, (leaf) => (leaf.index[k] > 1 ? ZERO : leaf)).forcing.sources;
    return (name) => sub(scene.forcing.sources[name], without[name]);
  }),
  how: () => 'whose condition is of first order, as when it is half a cell out of place',
};

const openSeam: Slip = {
  fits: () => true,
  probe: PROBE,
  apply: inLayer((scene, wall, level) => (name) => {
    const flux = scene.forcing.weakSources()[name].flux[scene.setting.domain.indexOf(wall.axis)];
    return formula('sign * flux', { flux, sign: constant((wall.upper ? 1 : -1) / spacingAt(scene, wall, level)) });
  }),
  how: () => 'where the two ends are not joined as one period asks',
};

function suspectOf(slip: Slip, walls: readonly Border[], wall: string, where: string, parts?: Suspect[]): Suspect {
  return {
    probe: slip.probe,
    thin: true,
    parts,
    input: (scene, size, level) =>
      walls.reduce<Input>((input, each) => slip.apply(input, scene, each, size, level), { forcing: scene.forcing }),
    cause: () => ({ kind: 'wall', wall }),
    clause: (size) => `the error entered at ${where}, ${slip.how(size)}`,
  };
}

/** Each wall alone, both ends of an axis, and all. */
function placesOf(slip: Slip, { domain }: Setting): Suspect[] {
  const walls = bordersOf(domain).filter(slip.fits);
  const singles = walls.map((wall) =>
    isRim(wall)
      ? suspectOf(slip, [wall], 'all', 'the wall')
      : suspectOf(slip, [wall], `${wall.axis.name}.${wall.upper ? 'max' : 'min'}`, `the wall ${wallName(wall)}`),
  );
  const group = (members: readonly Border[], name: string, where: string): Suspect =>
    suspectOf(
      slip,
      members,
      name,
      where,
      members.map((wall) => singles[walls.indexOf(wall)]),
    );
  const on = (axis: Axis): Border[] => walls.filter((wall) => !isRim(wall) && wall.axis === axis);
  const pairs = domain.filter((axis) => on(axis).length > 1);
  return [
    ...singles,
    ...pairs.map((axis) => group(on(axis), axis.name, `both walls of ${axis.name}`)),
    ...(domain.filter((axis) => on(axis).length).length > 1 ? [group(walls, 'all', 'all the walls')] : []),
  ];
}

export function wallFaults(setting: Setting, { of }: Part): Suspect[] {
  const slips = of === 'limit' ? [scaledValues, staleValues, scaledData] : [movedValues, movedFlux];
  const seams = setting.domain.flatMap((axis) => {
    const ends = [false, true].map((upper): Wall => ({ axis, upper, kind: 'no-flux' }));
    return axis.boundary === 'periodic' ? [suspectOf(openSeam, ends, axis.name, `the seam of ${axis.name}`)] : [];
  });
  return [...slips.flatMap((slip) => placesOf(slip, setting)), ...seams];
}
