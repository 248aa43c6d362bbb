/** From physical inputs to the constants of the phase-field equations: section IV B of Folch and Plapp. */
import { symbol, type Expr } from '../../numerics/expression/graph.js';
import { formula, type Operand } from '../../numerics/expression/lower.js';
import { InputError } from '../../numerics/input-error.js';
import type { Problem } from '../scheme.js';
import { SOLIDS } from './model.js';

const A1 = Math.SQRT2 / 3;

export interface Solid {
  /** c_i of (2.7). */
  composition: number;
  /** m_i times the width of the plateau. */
  slope: number;
  partition: number;
  tau: number;
}

export interface Material {
  width: number;
  diffusivity: number;
  /** lambda-tilde. */
  coupling: number;
  solids: Solid[];
  /** a of alpha, beta and the liquid, and b. */
  saddles: number[];
  obstacle: number;
  /** T - T_E, at the time `t` and a height `raised` above `y`. */
  heating(raised?: Operand): Expr;
}

/** `a2` is the thin-interface constant of the scheme's source term. */
export function materialOf({ number }: Problem, a2: number): Material {
  const [width, diffusivity] = [number('width'), number('diffusivity')];
  const plateau = number('composition_beta') - number('composition_alpha');
  if (!(plateau > 0)) throw new InputError('composition_beta must be above composition_alpha');
  const compositions = SOLIDS.map((i) => {
    const gap = number(`composition_${i}`) - number('composition_liquid');
    if (!(gap * number(`slope_${i}`) > 0))
      throw new InputError(
        `slope_${i} must have the sign of composition_${i} - composition_liquid, and neither may be zero: otherwise ${i} is not the stable phase below its liquidus`,
      );
    return gap / plateau;
  });
  const coupling =
    ((width / number('capillary_length')) * A1 * (1 / Math.abs(compositions[0]) + 1 / Math.abs(compositions[1]))) / 2;
  const solids = SOLIDS.map((i, k): Solid => {
    const reach = Math.abs(compositions[k]) * width;
    const tau = coupling * reach * (number(`kinetic_${i}`) / A1 + (a2 * reach) / diffusivity);
    return {
      composition: compositions[k],
      slope: number(`slope_${i}`) * plateau,
      partition: number(`partition_${i}`),
      tau,
    };
  });
  const furnace = { G: number('gradient'), v: number('pulling_speed'), undercooling: number('undercooling') };
  return {
    width,
    diffusivity,
    coupling,
    solids,
    saddles: [...SOLIDS, 'liquid'].map((i) => number(`saddle_${i}`)),
    obstacle: number('obstacle'),
    heating: (raised = 0) =>
      formula('G * (y + (raised - v * t)) - undercooling', { ...furnace, raised, y: symbol('y'), t: symbol('t') }),
  };
}

/** A_i of (4.3). */
export const gapOf = ({ composition, partition, slope }: Solid, heating: Operand): Expr =>
  formula('composition + (partition - 1) / slope * heating', { composition, partition, slope, heating });

/** B_i / A_i of (4.4): the chemical potential on the liquidus. */
export const liquidusOf = ({ slope }: Solid, heating: Operand): Expr =>
  formula('1 / slope * heating', { slope, heating });
