/** Which norm the verdict on a program is about. That depends on what the program wrote. */
import { noted, type Assessment } from './assessment.js';
import type { Gauge } from './gauge.js';

export function withNormRemark(gauge: Gauge, assessment: Assessment): Assessment {
  const { verdict, reason, runs, stalls, variable } = assessment;
  if (!gauge.study.setting.scheme.batch || variable === 'dt' || verdict === 'inconclusive' || stalls) return assessment;
  const adding = (remark: string): Assessment => ({ ...assessment, reason: `${reason} ${remark}` });
  const { mesh, gradient } = gauge.field(runs.at(-1)!);
  const { cells, weights } = mesh.kind === 'points' ? mesh : {};
  const isH1 = gauge.claim.norm === 'H1';
  if (cells?.degree) {
    const best = cells.degree + Number(!isH1);
    if (verdict === 'confirmed' || gauge.least <= best)
      return noted(assessment, `The norm is that of the finite-element function, of degree ${cells.degree}.`);
    return adding(`The file holds elements of degree ${cells.degree}, whose order in this norm is at most ${best}.`);
  }
  if (gradient && weights) return adding('The norm is summed with the weights and gradients returned.');
  const slopes = isH1 && !gradient ? ', with differences for the gradient' : '';
  return adding(`The norm is the discrete one, at the points returned${slopes}.`);
}
