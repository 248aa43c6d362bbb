/** The coefficients of a problem, as the scheme uses them. */
import { withFields } from '../../numerics/expression/derivative.js';
import type { Expr } from '../../numerics/expression/graph.js';
import { formula, scalar, toExpr, type Operand } from '../../numerics/expression/lower.js';
import type { Problem } from '../scheme.js';
import { suffixOf } from './model.js';

/** The thin-interface constants, under (4.26). The 0.6278 under (3.11) is a misprint. */
const [A1, A2] = [(5 * Math.SQRT2) / 8, 47 / 75];

/** Heat, or a solute. Its expressions are constants, or by section IV D functions of the diffusing fields. */
export interface Species {
  field: string;
  /** k. */
  partition: number;
  /** M. */
  weight: number;
  /** D(-1) and D(+1) of (3.3): the second is k times the diffusivity of the solid. */
  liquid: Expr;
  solid: Expr;
  psi: Expr;
  /** a W of (4.4) and (4.31). */
  trapping: Expr;
  /** Its share of the relaxation time (4.29), over 1 + (1 - k) u. */
  relaxation: Expr;
}

export interface Alloy {
  lambda: number;
  capillaryLength: number;
  /** W0. */
  width: number;
  anisotropy: number;
  species: Species[];
}

export function alloyOf({ number, model, parameters }: Problem, antitrapping: boolean): Alloy {
  const [lambda, capillaryLength] = [number('lambda'), number('capillary_length')];
  const width = (lambda * capillaryLength) / A1;
  const species = model.fields
    .filter((field) => field !== 'phi')
    .map((field): Species => {
      const own = (name: string): number => number(`${name}_${suffixOf(field)}`);
      const [partition, weight] = field === 'theta' ? [1, 1] : [own('partition'), own('capillary_ratio')];
      const given = (name: string): Expr => scalar(parameters[`${name}_diffusivity_${suffixOf(field)}`]);
      const [liquid, solid] = [given('liquid'), formula('partition * D', { partition, D: given('solid') })];
      const psi = formula('1 + chi * (solid - liquid)', { chi: own('chi'), solid, liquid });
      const operands = { liquid, solid, psi, width, lambda, weight, A2 };
      const trapping = formula(antitrapping ? '(1 - solid / liquid) * psi * width / (2 * sqrt(2))' : '0', operands);
      const relaxation = formula('A2 * lambda * width^2 * weight * psi / liquid', operands);
      return { field, partition, weight, liquid, solid, psi, trapping, relaxation };
    });
  return { lambda, capillaryLength, width, anisotropy: number('anisotropy'), species };
}

/** A coefficient where the diffusing fields have `values`, in the order of the species. */
export const coefficientAt = ({ species }: Alloy, coefficient: Expr, values: readonly Operand[]): Expr =>
  withFields(coefficient, Object.fromEntries(species.map(({ field }, k) => [field, toExpr(values[k])])));
