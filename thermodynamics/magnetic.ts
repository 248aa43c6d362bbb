/** The magnetic Gibbs energy of Inden, Hillert and Jarl: R T ln(1 + beta) g(T / Tc), per mole of formula units. */
import { ZERO, type Expr } from '../numerics/expression/graph.js';
import { formula } from '../numerics/expression/lower.js';
import { GAS_CONSTANT } from './database.js';

export interface Magnetism {
  /** What a negative Tc or beta is divided by: -1 for bcc, -3 otherwise. */
  antiferromagnetic: number;
  /** The share of the magnetic enthalpy that is absorbed above Tc, p. */
  structure: number;
}

export function magneticEnergy(magnetism: Magnetism, temperature: Expr, curie: Expr, moment: Expr): Expr {
  if (curie === ZERO || moment === ZERO) return ZERO;
  const { antiferromagnetic, structure: p } = magnetism;
  const positive = (value: Expr): Expr =>
    formula('value < 0 ? value / factor : value', { value, factor: antiferromagnetic });
  // In s = Tc / T, which stays finite where Tc passes through zero.
  const s = formula('Tc / T', { Tc: positive(curie), T: temperature });
  const operands = { s, p, D: 518 / 1125 + (11692 / 15975) * (1 / p - 1) };
  const below = formula(
    '1 - (79 / (140 * p) * s + 474 / 497 * (1 / p - 1) * (s^-3 / 6 + s^-9 / 135 + s^-15 / 600)) / D',
    operands,
  );
  const above = formula('-(s^5 / 10 + s^15 / 315 + s^25 / 1500) / D', operands);
  return formula('R * T * log(1 + beta) * (s > 1 ? below : above)', {
    R: GAS_CONSTANT,
    T: temperature,
    beta: positive(moment),
    s,
    below,
    above,
  });
}
