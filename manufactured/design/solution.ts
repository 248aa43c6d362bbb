/** Choosing a manufactured solution from the model and the walls alone. No solver is run, and nothing is random. */
import { partial, withFields } from '../../numerics/expression/derivative.js';
import { neg } from '../../numerics/expression/graph.js';
import { isInputError } from '../../numerics/input-error.js';
import { NEGLIGIBLE } from '../adequacy.js';
import { completed, leavesOf } from '../algebraic.js';
import { mismatchesOf } from '../mismatches.js';
import type { Formula, Functions, Names } from '../names.js';
import { isSteady, ownersOf, residualsOf } from '../sources.js';
import { formulasOf, type Range, type Recipe } from './formulas.js';
import { hazardsOf } from './hazards.js';
import { NoDesign } from './no-design.js';
import { rolesOf, type Roles, type Walls } from './roles.js';
import { growthRate, turnoverTimes, weightsOfTerms, type Weight } from './scales.js';
import { rootMeanSquare, Survey } from './survey.js';

export interface Designed {
  /** The text of each field. */
  exact: Record<string, string>;
  /** The time over which it is meant to be followed. Infinite for a steady model. */
  period: number;
  /** Fields that the problem fixes only up to a constant. */
  floating: string[];
  weights: Weight[];
}

/** For a model that is the same with all signs turned. Any other may mean its fields as fractions. */
const SIGNED: Range = [-0.55, 0.8];
/** Tried in turn. */
const RANGES: Range[] = [
  [0.15, 0.85],
  [0.1, 0.45],
  [0.55, 0.9],
  [0.08, 0.22],
  [0.01, 0.05],
  [1.2, 2.2],
  [-0.8, -0.2],
  [4, 9],
];
/** A range is tested this much wider, since a computed solution strays and the survey misses the extremes. */
const MARGIN = 1.15;
/** The most waves along an axis, by the number of axes. */
const MOST_WAVES = [16, 4, 2];
/** A term of this share is exercised well enough. */
export const WEIGHTY = 0.03;
/** Small waves may grow by e to this power. */
const GROWTH = 1.5;

const widened = ([low, high]: Range): Range => {
  const [middle, half] = [(low + high) / 2, (MARGIN * (high - low)) / 2];
  return [middle - half, middle + half];
};

const functionsOf = (names: Names, texts: Readonly<Record<string, Formula>>): Functions =>
  Object.entries(texts).reduce<Functions>(
    (earlier, [name, text]) => ({ ...earlier, [name]: withFields(names.expression(text), earlier) }),
    {},
  );

class Designer {
  constructor(
    private readonly names: Names,
    private readonly roles: Roles,
  ) {}

  functions(recipe: Recipe): Functions {
    return completed(this.names, functionsOf(this.names, formulasOf(this.names.domain, this.roles, recipe)), 'exact');
  }

  survey(recipe: Recipe, exact = this.functions(recipe)): Survey {
    return new Survey(this.names, exact, Number.isFinite(recipe.period) ? recipe.period : 0);
  }

  hazards(recipe: Recipe): string[] {
    const stated = this.names.model.ranges ?? {};
    const ranges = Object.entries(recipe.ranges).map(([name, range]) => [name, stated[name] ?? widened(range)]);
    return hazardsOf(this.survey({ ...recipe, ranges: Object.fromEntries(ranges) }), this.roles);
  }

  isOdd(recipe: Recipe): boolean {
    const exact = this.functions(recipe);
    const turned = Object.fromEntries(Object.entries(exact).map(([name, expr]) => [name, neg(expr)]));
    const [one, other] = [exact, turned].map((functions) => this.survey(recipe, functions));
    return Object.values(residualsOf(this.names)).every((residual) => {
      const [values, opposite] = [one.values(residual), other.values(residual)];
      return rootMeanSquare(values.map((value, i) => value + opposite[i])) <= 1e-9 * rootMeanSquare(values);
    });
  }

  /** The first ranges without a hazard: the same for all fields, and failing that changed one field at a time. */
  safe(period: number): Recipe {
    const { fields, ranges: stated = {} } = this.names.model;
    const alike = (range: Range, sloped: boolean): Recipe => {
      const ranges = Object.fromEntries(fields.map((name) => [name, stated[name] ?? range]));
      return { ranges, waves: 2, sloped, period };
    };
    const options = [...(this.isOdd(alike(SIGNED, false)) ? [SIGNED] : []), ...RANGES];
    let best = { recipe: alike(options[0], false), hazards: this.hazards(alike(options[0], false)) };
    const attempt = (recipe: Recipe): void => {
      const hazards = best.hazards.length ? this.hazards(recipe) : [];
      if (hazards.length < best.hazards.length) best = { recipe, hazards };
    };
    for (const range of options) for (const sloped of [false, true]) attempt(alike(range, sloped));
    for (const name of fields.filter((own) => !stated[own] && !Object.hasOwn(this.roles.defined, own)))
      for (const range of options) attempt({ ...best.recipe, ranges: { ...best.recipe.ranges, [name]: range } });
    if (!best.hazards.length) return best.recipe;
    const [hazard] = best.hazards;
    const mend = hazard.includes('derivative')
      ? 'give the check dirichlet walls, between which no gradient need vanish'
      : 'say under "model.ranges" where each field belongs';
    throw new NoDesign(`for every solution that was tried, ${hazard}; ${mend}, or give "exact"`);
  }

  /** With shorter waves, for as long as that helps the weakest term. */
  weighty(first: Recipe): Recipe {
    const weakest = (recipe: Recipe): number => {
      const live = weightsOfTerms(this.survey(recipe)).filter(({ share, isRate }) => !isRate && share > 1e-12);
      const largest = (owner: string): number =>
        Math.max(...live.map(({ field, size }) => (field === owner ? size : 0)));
      return Math.min(...live.map(({ field, size }) => size / largest(field)));
    };
    let best = { recipe: first, share: weakest(first) };
    while (best.share < WEIGHTY && best.recipe.waves < MOST_WAVES[this.names.domain.length - 1]) {
      const recipe = { ...best.recipe, waves: 2 * best.recipe.waves };
      const share = weakest(recipe);
      if (!(share > 1.5 * best.share) || this.hazards(recipe).length) break;
      best = { recipe, share };
    }
    return best.recipe;
  }
}

/** The time in which the terms of the model change a solution by its own size, or less if that is unstable. */
function periodOf(survey: Survey, roles: Roles): number {
  const times = turnoverTimes(survey, weightsOfTerms(survey));
  const typical = times.length ? Math.exp(times.reduce((total, time) => total + Math.log(time), 0) / times.length) : 1;
  const longest = Math.min(typical, GROWTH / growthRate(survey, roles));
  const decade = 10 ** Math.floor(Math.log10(longest));
  return Number((decade * [8, 4, 2, 1].find((digit) => digit * decade <= longest * (1 + 1e-9))!).toPrecision(1));
}

/** For a solution that the case gives. */
export function periodFor(names: Names, exact: Functions): number {
  const roles = rolesOf(names, {});
  return periodOf(new Survey(names, exact, periodOf(new Survey(names, exact, 0), roles)), roles);
}

interface Wishes {
  /** The period, if that is not left to choose. */
  end?: number;
  /** For a spectral method: with waves of every length, and steady so that the step adds no error. */
  rich?: boolean;
}

function design(names: Names, walls: Walls, { end, rich }: Wishes): Designed {
  const roles = rolesOf(names, walls);
  const designer = new Designer(names, roles);
  const steady = isSteady(names);
  const shaped = designer.weighty(designer.safe(steady ? Infinity : (end ?? 1)));
  const recipe = { ...shaped, rich, period: steady || end ? shaped.period : periodOf(designer.survey(shaped), roles) };
  const exact = designer.functions(recipe);
  const [mismatch] = mismatchesOf(names, { exact }, functionsOf(names, walls.values ?? {}), steady ? 0 : recipe.period);
  if (mismatch) throw new NoDesign(`with the waves that were tried, ${mismatch.clause}; give an "exact" that fits`);
  const survey = designer.survey(recipe, exact);
  const weights = weightsOfTerms(survey);
  for (const owner of roles.constraints) {
    const residual = residualsOf(names)[owner];
    const scale = Math.max(
      ...leavesOf(residual).map((leaf) => survey.size(leaf) * survey.size(partial(residual, leaf))),
    );
    const equation = names.model.equations[ownersOf(names).indexOf(owner)];
    if (survey.size(residual) > NEGLIGIBLE * scale)
      throw new NoDesign(`the waves that were tried do not meet the constraint ${equation}; give an "exact" that does`);
  }
  return {
    exact: formulasOf(names.domain, roles, recipe),
    period: recipe.period,
    floating: roles.floating,
    weights,
  };
}

/** Throws NoDesign. */
export function designSolution(names: Names, walls: Walls, wishes: Wishes = {}): Designed {
  try {
    return design(names, walls, wishes);
  } catch (error) {
    if (error instanceof NoDesign || !isInputError(error)) throw error;
    throw new NoDesign(`with the waves that were tried, ${error.message.replace(/: .*/, '')}; give "exact"`);
  }
}
