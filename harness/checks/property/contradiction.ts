/** Ways in which a case is at odds with itself, so that a broken law says nothing about the scheme. */
import { sizeOf, sizeOn } from '../../../manufactured/adequacy.js';
import { assign, sub, type Expr } from '../../../numerics/expression/graph.js';
import { coordinateOf, sample } from '../../../numerics/mesh.js';
import { maxAbs } from '../../../numerics/norms.js';
import { gapsTo, hasDirichletWall, isRim, wallsOfKind } from '../../../numerics/walls.js';
import type { Draws } from '../../planning/plan-property.js';
import type { Setting } from '../../planning/setting.js';
import { coincide } from './axis-rules.js';
import type { Trial } from './trial.js';

/** Values this close, relative to the field, are the same. */
const SAME = 1e-6;

/** Advice for a case whose drawn states bring their own wall values, which a solver may not expect. */
export function unstatedWalls(setting: Setting, { initial, walls }: Draws): string | undefined {
  const open = Object.keys(initial).some((name) => typeof initial[name] !== 'string' && !Object.hasOwn(walls, name));
  return open && hasDirichletWall(setting.domain)
    ? 'The walls keep the values of each drawn state: if the solver has its own, give them as "domain.values"'
    : undefined;
}

/** With `steady`, the law also needs walls that stay as they are. */
export function contradiction(trial: Trial, plan: Draws, steady: boolean): string | undefined {
  const { setting, start, draw, before, after } = trial;
  const held = wallsOfKind(setting.domain, 'dirichlet');
  if (!held.length) return undefined;
  const { walls, initial } = setting.problem(start, { ...draw, cells: plan.cells });
  const end = draw.dt * draw.steps;
  for (const name of setting.model.fields) {
    const same = SAME * Math.max(maxAbs(before[name].values), sizeOf(walls[name], setting.domain, 0));
    const differs = (other: Expr, until: number): boolean =>
      held.some((wall) => sizeOn(wall, sub(walls[name], other), setting.domain, until) > same);
    if (steady && differs(assign(walls[name], { t: 0 }), end))
      return `"domain.values" moves ${name} on the walls in time, which does work on it: the model itself has no such law. Hold the walls still`;
    if (steady && (trial.failure ?? trial.slight)!.step === 1 && differs(initial[name], 0))
      return `the initial ${name} does not have the values of "domain.values" on the walls, and the jump to them breaks the law. Make the two agree`;
    if (!after || Object.hasOwn(plan.walls, name) || !unstatedWalls(setting, plan) || !setting.scheme.batch) continue;

    const { mesh, values } = after[name];
    const asked = sample(walls[name], mesh);
    const coordinates = setting.domain.map((_, k) => coordinateOf(mesh, k));
    const strays = held.some((wall) =>
      gapsTo(wall, coordinates).some(
        (gap, i) =>
          coincide(gap, 0, isRim(wall) ? setting.domain[0] : wall.axis) &&
          values[i] === 0 &&
          Math.abs(asked[i]) > same + trial.blur.before,
      ),
    );
    if (strays)
      return `the program sets ${name} to 0 on the walls, not to boundary_${name}. ${unstatedWalls(setting, plan)}`;
  }
  return undefined;
}
