/** The constants of a problem, as the scheme uses them. */
import { InputError } from '../../numerics/input-error.js';
import type { Problem } from '../scheme.js';
import { suffixOf } from './model.js';

/** The thin-interface constants, under (4.26). The 0.6278 under (3.11) is a misprint. */
const [A1, A2] = [(5 * Math.SQRT2) / 8, 47 / 75];

/** Heat, or a solute. */
export interface Species {
  field: string;
  /** k. */
  partition: number;
  /** M. */
  weight: number;
  /** D(-1) and D(+1) of (3.3): the second is k times the diffusivity of the solid. */
  liquid: number;
  solid: number;
  /** a W of (4.4). */
  trapping: number;
  /** Its share of the relaxation time (4.29), where its field is zero. */
  relaxation: number;
}

export interface Alloy {
  lambda: number;
  capillaryLength: number;
  /** W0. */
  width: number;
  anisotropy: number;
  species: Species[];
}

export function alloyOf({ number, model }: Problem, antitrapping: boolean): Alloy {
  const [lambda, capillaryLength] = [number('lambda'), number('capillary_length')];
  const width = (lambda * capillaryLength) / A1;
  const species = model.fields
    .filter((field) => field !== 'phi')
    .map((field): Species => {
      const own = (name: string): number => number(`${name}_${suffixOf(field)}`);
      const [partition, weight] = field === 'theta' ? [1, 1] : [own('partition'), own('capillary_ratio')];
      const [liquid, solid] = [own('liquid_diffusivity'), partition * own('solid_diffusivity')];
      const psi = 1 + own('chi') * (solid - liquid);
      if (psi <= 0)
        throw new InputError(`chi_${suffixOf(field)} makes psi = ${psi}, and so the relaxation time (4.29) negative`);
      const trapping = antitrapping ? ((1 - solid / liquid) * psi * width) / (2 * Math.SQRT2) : 0;
      const relaxation = (A2 * lambda * width ** 2 * weight * psi) / liquid;
      return { field, partition, weight, liquid, solid, trapping, relaxation };
    });
  return { lambda, capillaryLength, width, anisotropy: number('anisotropy'), species };
}
