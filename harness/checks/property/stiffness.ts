/** How fast a model can change a state: times the step, this bounds the condition number of an implicit step. */
import { residualsOf } from '../../../manufactured/sources.js';
import { boxVolumeOf, lengthOf, volumeOf, type Domain } from '../../../numerics/domain.js';
import { partial } from '../../../numerics/expression/derivative.js';
import { evaluate } from '../../../numerics/expression/evaluate.js';
import { bounded, walk, type Expr } from '../../../numerics/expression/graph.js';
import { pointCount, type Field, type Mesh } from '../../../numerics/mesh.js';
import { extremes } from '../../../numerics/norms.js';
import type { Setting } from '../../planning/setting.js';

/** For each field, the derivatives of its equation's residual by the fields and their derivatives. */
type Linearisation = Map<string, { leaf: Expr; slope: Expr }[]>;

const TIME = 3;
const known = new WeakMap<Setting, Linearisation>();

function linearised(setting: Setting): Linearisation {
  const slopesOf = (residual: Expr): { leaf: Expr; slope: Expr }[] =>
    walk([residual])
      .filter(({ op }) => op === 'field')
      .map((leaf) => ({ leaf, slope: partial(residual, leaf) }));
  if (!known.has(setting)) {
    const residuals = Object.entries(residualsOf(setting.names));
    try {
      known.set(
        setting,
        new Map(bounded(() => residuals.map(([name, residual]) => [name, slopesOf(residual)] as const))),
      );
    } catch {
      // Too large to differentiate: no allowance is made for its conditioning.
      known.set(setting, new Map());
    }
  }
  return known.get(setting)!;
}

/** The least spacing along each axis. */
export function spacingsOf(mesh: Mesh, domain: Domain): number[] {
  const inBox = pointCount(mesh) * (boxVolumeOf(domain) / volumeOf(domain));
  return domain.map((axis, k) => {
    if (mesh.kind === 'points') return lengthOf(axis) / inBox ** (1 / domain.length);
    const points = mesh.axes[k];
    return points.slice(1).reduce((least, point, i) => Math.min(least, point - points[i]), lengthOf(axis));
  });
}

/** The largest rate of the model, linearised about constants within `fields`, on a grid of these spacings; or 0. */
export function stiffnessOf(setting: Setting, fields: Record<string, Field>, spacings: readonly number[]): number {
  const { domain } = setting;
  const equations = linearised(setting);
  const levels = new Map(Object.entries(fields).map(([name, { values }]) => [name, extremes(values)]));
  const valueOf = (leaf: Expr): number | Float64Array => {
    const axis = domain.find(({ name }) => name === leaf.name);
    if (leaf.op !== 'field') return axis ? axis.min + 0.382 * lengthOf(axis) : Number(leaf.name !== 't');
    const [low, high] = levels.get(leaf.name) ?? [0, 0];
    return leaf.index.some(Boolean) ? 0 : Float64Array.of(low, (low + high) / 2, high);
  };
  const sizeOf = ({ leaf, slope }: { leaf: Expr; slope: Expr }): number =>
    Math.max(0, ...evaluate(slope, 3, valueOf).map(Math.abs).filter(Number.isFinite)) *
    spacings.reduce((product, h, k) => product * (2 / h) ** leaf.index[k], 1);
  const evolves = (name: string): boolean => !equations.get(name)?.every(({ leaf }) => !leaf.index[TIME]);

  // A field without a rate of its own, such as a chemical potential, passes on the derivatives in its equation.
  const gainOf = (name: string, nested: boolean): number => {
    let [own, others] = [0, 0];
    for (const term of equations.get(name) ?? []) {
      const { name: other, index } = term.leaf;
      if (evolves(name) ? index[TIME] : other === name) own += sizeOf(term);
      else others += sizeOf(term) * (nested || evolves(other) ? 1 : gainOf(other, true));
    }
    return own ? others / own : 0;
  };
  return Math.max(0, ...[...equations.keys()].filter(evolves).map((name) => gainOf(name, false)));
}
