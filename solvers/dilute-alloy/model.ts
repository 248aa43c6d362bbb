/**
 * A dilute alloy of any number of solutes, with or without heat: Ohno (4.4), (4.5) and (4.34) to (4.38), with no
 * interface kinetics. phi is 1 in the solid and -1 in the liquid. Heat is one more solute, whose partition coefficient
 * and capillary ratio are 1. Any consistent units will do; the paper's results are in d0 and d0^2 / D.
 *
 * The model has no energy law: the interpolation of the driving force is not that of the sources, and the antitrapping
 * current comes from no functional.
 */
import { InputError } from '../../numerics/input-error.js';
import type { Model, ParameterSpec } from '../model.js';

export const OHNO =
  'Ohno, Quantitative phase-field modeling of nonisothermal solidification in dilute multicomponent alloys with arbitrary diffusivities (2012)';

/** The suffix of a diffusing field's parameters: T for theta, 1 for u_1. */
export const suffixOf = (field: string): string => (field === 'theta' ? 'T' : field.slice(2));
export const balanceOf = (field: string): string => (field === 'theta' ? 'enthalpy' : `solute_${suffixOf(field)}`);

const COMMON: Record<string, ParameterSpec> = {
  solutes: { description: 'how many solutes: the fields u_1, u_2, ...', min: 0, max: 32, default: 1 },
  heat: {
    description: '1 for the temperature theta as a field, 0 for an isothermal alloy',
    min: 0,
    max: 1,
    default: 1,
  },
  lambda: { description: 'coupling constant, a1 W0 / d0', above: 0 },
  capillary_length: { description: 'd0', above: 0, default: 1 },
  // Beyond 1/15 the stiffness of the surface is negative at the tips, and the equation ill-posed.
  anisotropy: { description: 'fourfold anisotropy, epsilon_4', min: -0.066, max: 0.066, default: 0.02 },
};

/** By section IV D, a diffusivity may depend on any of the `diffusing` fields. */
function parametersOf(field: string, diffusing: readonly string[]): Record<string, ParameterSpec> {
  const [i, isHeat] = [suffixOf(field), field === 'theta'];
  const solute: Record<string, ParameterSpec> = {
    [`partition_${i}`]: { description: 'partition coefficient, k', above: 0 },
    [`capillary_ratio_${i}`]: { description: "d0 over the solute's capillary length, M", above: 0 },
  };
  return {
    ...(isHeat ? {} : solute),
    [`liquid_diffusivity_${i}`]: { description: 'D_l', of: diffusing, above: 0, default: 1 },
    [`solid_diffusivity_${i}`]: {
      description: 'D_s',
      of: diffusing,
      min: 0,
      default: isHeat ? 'liquid_diffusivity_T' : 0,
    },
    [`chi_${i}`]: { description: 'chi of (4.21), in units of one over a diffusivity', default: 0 },
  };
}

/** What one diffusing field adds to the model. */
interface Terms {
  definitions: Record<string, string>;
  equation: string;
  drive: string;
  xi: string;
  balance: string;
}

function termsOf(u: string, antitrapping: boolean): Terms {
  const [i, isHeat] = [suffixOf(u), u === 'theta'];
  const [k, liquid] = [`partition_${i}`, `liquid_diffusivity_${i}`];
  const solid = `${isHeat ? '' : `${k} * `}solid_diffusivity_${i}`;
  const [weight, rejected] = isHeat ? ['', ''] : [`capillary_ratio_${i} * `, `(1 + (1 - ${k}) * ${u}) * `];
  const capacity = isHeat ? '' : `(1 + ${k} - (1 - ${k}) * phi) / 2 * `;
  const current = antitrapping ? ` + trapping_${i} * W * ${rejected}dt(phi) * grad(phi) / norm(grad(phi))` : '';
  return {
    definitions: {
      [`D_${i}`]: `(${solid} + ${liquid} + (${solid} - ${liquid}) * phi) / 2`,
      [`psi_${i}`]: `1 + chi_${i} * (${solid} - ${liquid})`,
      ...(antitrapping && { [`trapping_${i}`]: `(1 - ${solid} / ${liquid}) * psi_${i} / (2 * sqrt(2))` }),
    },
    equation: `${capacity}dt(${u}) = div(D_${i} * grad(${u})${current}) + ${rejected}dt(phi) / 2`,
    drive: `${weight}${u}`,
    xi: `${rejected}${weight}psi_${i} / ${liquid}`,
    balance: `${capacity}${u} - phi / 2`,
  };
}

function modelOf(solutes: number, heat: number, dimension: number, antitrapping: boolean): Model {
  const diffusing = [...(heat ? ['theta'] : []), ...Array.from({ length: solutes }, (_, k) => `u_${k + 1}`)];
  if (!diffusing.length) throw new InputError('with no solutes and no heat, nothing drives the interface');
  const terms = diffusing.map((field) => termsOf(field, antitrapping));
  const slopes = ['dx(phi)', 'dy(phi)'].slice(0, dimension);
  const [fourth, turning] = [slopes.map((slope) => `${slope}^4`), slopes.map((slope) => `diff(a_s, ${slope})`)];
  return {
    id: 'dilute-alloy',
    fields: ['phi', ...diffusing],
    parameters: Object.assign({}, COMMON, ...diffusing.map((field) => parametersOf(field, diffusing))),
    definitions: {
      a1: '5 * sqrt(2) / 8',
      a2: '47 / 75',
      W: 'lambda * capillary_length / a1',
      a_s: `1 - 3 * anisotropy + 4 * anisotropy * (${fourth.join(' + ')}) / dot(grad(phi), grad(phi))^2`,
      ...Object.assign({}, ...terms.map(({ definitions }) => definitions)),
      tau: `a2 * lambda * W^2 * (${terms.map(({ xi }) => xi).join(' + ')})`,
      drive: `lambda * (${terms.map(({ drive }) => drive).join(' + ')})`,
    },
    equations: [
      `tau * a_s^2 * dt(phi) = W^2 * div(a_s^2 * grad(phi) + dot(grad(phi), grad(phi)) * a_s * [${turning.join(', ')}]) + phi - phi^3 - (1 - phi^2)^2 * drive`,
      ...terms.map(({ equation }) => equation),
    ],
    conserved: Object.fromEntries(diffusing.map((field, k) => [balanceOf(field), terms[k].balance])),
  };
}

export function diluteAlloy(antitrapping: boolean): Model {
  return {
    ...modelOf(1, 1, 2, antitrapping),
    sized: ({ count, dimension }) => modelOf(count('solutes'), count('heat'), dimension, antitrapping),
  };
}
