/** Completing an order check that gives only its claim. */
import { Document, isSeq, visit } from 'yaml';
import { WEIGHTY } from '../../../manufactured/design/solution.js';
import type { OrderCheck } from '../../planning/case.generated.js';
import type { Brief } from '../../planning/plan-order.js';
import { draftOrder } from '../../planning/draft-order.js';
import { planOrder } from '../../planning/plan-order.js';
import type { Setting } from '../../planning/setting.js';
import type { Design } from '../../results/results.generated.js';
import { sentence, short } from '../../results/wording.js';
import { Study } from '../order/study.js';
import { pilot } from './pilots.js';

export interface Experiment {
  /** As if the case had given every key. */
  check: OrderCheck;
  /** Of its plan. It has the time that the pilot runs left. */
  study: Study;
  evidence: Design;
}

const KEYS = ['exact', 'up_to_constant', 'cells', 'dt', 'end'] as const;

/** As an item of `checks`. */
function yamlOf(check: OrderCheck): string {
  const document = new Document([check]);
  visit(document, { Pair: (_, { value }) => void (isSeq(value) && (value.flow = true)) });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

/** Throws NoDesign. */
export async function designExperiment(setting: Setting, { check: given }: Brief): Promise<Experiment> {
  const { check: drafted, solution } = draftOrder(setting, given);
  const first = new Study(setting, planOrder(setting, drafted));
  const { check, changes } = await pilot(first, given, drafted);
  const weights = (solution?.weights ?? []).filter(({ isRate }) => !isRate || check.refine !== 'space');
  const light = weights.filter(({ share }) => share > 0 && share < WEIGHTY / 3);
  const faint = light.map(
    ({ term, share }) =>
      `with these parameters the term ${term} is only ${short(share, 1)} of the largest beside it, so a small mistake in it may not show`,
  );
  return {
    check,
    study: first.successor(planOrder(setting, check)),
    evidence: {
      chosen: KEYS.filter((key) => given[key] === undefined && check[key] !== undefined),
      yaml: yamlOf(check),
      notes: [...changes, ...faint].map(sentence),
      weights: weights.map(({ field, term, share }) => ({ field, term, share: Number(share.toPrecision(2)) })),
    },
  };
}
