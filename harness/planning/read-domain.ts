/** The `domain` key of a case. */
import { Names } from '../../manufactured/names.js';
import { AXIS_NAMES, type Axis, type Domain, type WallKind } from '../../numerics/domain.js';
import { isConstant, namesIn } from '../../numerics/expression/graph.js';
import { InputError } from '../../numerics/input-error.js';
import { shapeOf, type Shape } from '../../numerics/shape/shape.js';
import { boundaryOf, hasDirichletWall, wallsOfKind } from '../../numerics/walls.js';
import type { Scheme } from '../../solvers/scheme.js';
import type { CaseView } from './case-view.js';
import type { AxisBoundary, DomainSpec } from './case.generated.js';
import { numberOf } from './specs.js';

/** A scheme gets only what it says it can do: one that reads `boundary` alone would take `ends` for another wall. */
function readEnds(given: AxisBoundary, { id, boundaries, ends }: Scheme): Pick<Axis, 'boundary' | 'ends'> {
  const [lower, upper] = typeof given === 'string' ? [given, given] : given;
  if (lower === upper && lower !== 'neumann') {
    if (boundaries && !boundaries.includes(lower))
      throw new InputError(`${id} supports ${boundaries.join(' and ')} boundaries, not ${lower}`);
    return { boundary: lower };
  }
  if (lower === 'periodic' || upper === 'periodic')
    throw new InputError('an axis is periodic at both ends or at neither');
  if (!ends) {
    const asked = lower === upper ? 'neumann walls' : 'a different wall at each end of an axis';
    const able = boundaries
      ? `it supports ${boundaries.join(' and ')} boundaries`
      : 'a module that can lists its "ends"';
    throw new InputError(`${id} cannot do ${asked}; ${able}`);
  }
  const pair: [WallKind, WallKind] = [lower, upper];
  const refused = pair.find((kind) => !ends.includes(kind));
  if (refused) throw new InputError(`${id} supports ${ends.join(' and ')} at the ends of an axis, not ${refused}`);
  return { boundary: 'robin', ends: pair };
}

function readShape(text: string, box: Domain, scheme: Scheme, names: Names): Shape {
  if (!scheme.shapes)
    throw new InputError(
      `${scheme.id} works on a box only; a program takes any shape, as does a module that sets "shapes"`,
    );
  if (new Set(box.flatMap((axis) => boundaryOf(axis))).size > 1 || box[0].boundary === 'periodic')
    throw new InputError('a shape has one kind of wall all round, which is not periodic');
  if (names.model.operators) throw new InputError('the Fourier operators of the model need a box');
  const condition = names.expression(text);
  const stray = [...namesIn(condition, 'field'), ...namesIn(condition, 'symbol')].find(
    (name) => !box.some((axis) => axis.name === name),
  );
  if (stray) throw new InputError(`a shape depends on position alone, not on ${stray}`);
  if (isConstant(condition)) throw new InputError('this does not depend on position');
  return shapeOf(condition, box);
}

export function readDomain(view: CaseView, spec: DomainSpec, scheme: Scheme, namesOn: (box: Domain) => Names): Domain {
  const names = namesOn([]);
  const path = view.ownerOf('domain');
  if (spec.z && !spec.y) throw view.error([...path, 'z'], 'a domain with z needs y');
  const axes = AXIS_NAMES.filter((name) => spec[name]);
  if (Array.isArray(spec.boundary) && axes.length > 1)
    throw view.error(
      [...path, 'boundary'],
      `say which axis has these ends, as in { x: [${spec.boundary.join(', ')}], y: no-flux }`,
    );
  const given = Array.isArray(spec.boundary) ? { x: spec.boundary } : spec.boundary;
  const stray = typeof given === 'object' && AXIS_NAMES.find((name) => given[name] && !spec[name]);
  if (stray) throw view.error([...path, 'boundary', stray], `the domain has no axis ${stray}`);
  const { id, dimensions } = scheme;
  if (dimensions && !dimensions.includes(axes.length)) {
    throw view.error(
      path,
      `${id} works in ${dimensions.map((count) => `${count}D`).join(' and ')}, not ${axes.length}D`,
    );
  }
  const domain = axes.map((name) => {
    const [min, max] = spec[name]!.map((end, k) => view.at([...path, name, k], () => numberOf(names.expression(end))));
    if (!(min < max) || !Number.isFinite(max - min)) throw view.error([...path, name], `${min} is not below ${max}`);
    const boundary = typeof given === 'string' ? given : given[name];
    if (!boundary) throw view.error([...path, 'boundary'], `no boundary is given for the axis ${name}`);
    return { name, min, max, ...view.at([...path, 'boundary'], () => readEnds(boundary, scheme)) };
  });
  if (wallsOfKind(domain, 'robin').length && !names.model.conditions?.robin)
    throw view.error([...path, 'boundary'], 'a robin boundary needs a model that states its "conditions"');
  if (spec.values && wallsOfKind(domain, 'neumann').length && !hasDirichletWall(domain)) {
    throw view.error(
      [...path, 'values'],
      'these are for dirichlet walls; a given flux is a robin condition, such as "dn(u) = 1", in the model',
    );
  }
  const { inside } = spec;
  if (inside === undefined) return domain;
  const shape = view.at([...path, 'inside'], () => readShape(inside, domain, scheme, namesOn(domain)));
  return Object.assign(domain, { shape });
}
