/** The `domain` key of a case. */
import { Names } from '../../manufactured/names.js';
import { AXIS_NAMES, type Axis, type Domain, type WallKind } from '../../numerics/domain.js';
import { InputError } from '../../numerics/input-error.js';
import { hasDirichletWall, wallsOfKind } from '../../numerics/walls.js';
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

/** `names` are those without any axis. */
export function readDomain(view: CaseView, spec: DomainSpec, scheme: Scheme, names: Names): Domain {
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
  return domain;
}
