/** The `domain` key of a case. */
import { Names } from '../../manufactured/names.js';
import { AXIS_NAMES, type Domain } from '../../numerics/domain.js';
import type { Scheme } from '../../solvers/scheme.js';
import type { CaseView } from './case-view.js';
import type { DomainSpec } from './case.generated.js';
import { numberOf } from './specs.js';

/** `names` are those without any axis. */
export function readDomain(view: CaseView, spec: DomainSpec, scheme: Scheme, names: Names): Domain {
  const path = view.ownerOf('domain');
  if (spec.z && !spec.y) throw view.error([...path, 'z'], 'a domain with z needs y');
  const axes = AXIS_NAMES.filter((name) => spec[name]);
  const { boundary: given } = spec;
  const stray = typeof given === 'object' && AXIS_NAMES.find((name) => given[name] && !spec[name]);
  if (stray) throw view.error([...path, 'boundary', stray], `the domain has no axis ${stray}`);
  const { id, boundaries, dimensions } = scheme;
  if (dimensions && !dimensions.includes(axes.length)) {
    throw view.error(
      path,
      `${id} works in ${dimensions.map((count) => `${count}D`).join(' and ')}, not ${axes.length}D`,
    );
  }
  return axes.map((name) => {
    const [min, max] = spec[name]!.map((end, k) => view.at([...path, name, k], () => numberOf(names.expression(end))));
    if (!(min < max) || !Number.isFinite(max - min)) throw view.error([...path, name], `${min} is not below ${max}`);
    const boundary = typeof given === 'string' ? given : given[name];
    if (!boundary) throw view.error([...path, 'boundary'], `no boundary is given for the axis ${name}`);
    if (boundaries && !boundaries.includes(boundary)) {
      throw view.error([...path, 'boundary'], `${id} supports ${boundaries.join(' and ')} boundaries, not ${boundary}`);
    }
    if (boundary === 'robin' && !names.model.conditions?.robin)
      throw view.error([...path, 'boundary'], 'a robin boundary needs a model that states its "conditions"');
    return { name, min, max, boundary };
  });
}
