/** A plan is a check with its expressions evaluated and its keys held against each other: ready to run. */
import type { Functions } from '../../manufactured/names.js';
import type { Check, RunSpec } from './case.generated.js';
import { planBench, planWorkPrecision, type BenchPlan, type WorkPrecisionPlan } from './plan-bench.js';
import { briefOf, planOrder, type Brief, type OrderPlan } from './plan-order.js';
import { planConserved, planEnergy, type ConservedPlan, type EnergyPlan } from './plan-property.js';
import { planReference, stepsBetween, type ReferencePlan } from './plan-reference.js';
import type { Resolution } from './resolution.js';
import type { Setting } from './setting.js';

export type Plan = OrderPlan | EnergyPlan | ConservedPlan | ReferencePlan | BenchPlan | WorkPrecisionPlan;

export interface RunPlan {
  resolution: Resolution;
  initial: Functions;
  /** Steps between rows of the history. */
  stride: number;
  snapshots: number;
}

export function planCheck(setting: Setting, check: Check): Plan | Brief {
  if (check.expect === 'refuted' && !check.because?.trim()) {
    throw setting.error(setting.key('expect'), 'an expected refutation needs a "because" that says why');
  }
  switch (check.kind) {
    case 'order':
      return briefOf(setting, check) ?? planOrder(setting, check);
    case 'energy':
      return planEnergy(setting, check);
    case 'conserved':
      return planConserved(setting, check);
    case 'reference':
      return planReference(setting, check);
    case 'bench':
      return planBench(setting, check);
    case 'work-precision':
      return planWorkPrecision(setting, check);
  }
}

export function planRun(setting: Setting, run: RunSpec): RunPlan {
  const cells = setting.cells(setting.key('cells'), run.cells);
  const resolution = setting.resolution(
    setting.key('dt'),
    cells,
    run.dt,
    setting.positive(setting.key('end'), run.end),
  );
  return {
    resolution,
    initial: setting.functions(setting.key('initial'), run.initial),
    stride: stepsBetween(setting, run.every, resolution),
    snapshots: run.snapshots ?? 5,
  };
}
