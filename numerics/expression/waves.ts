/** Recognising an expression as a finite sum of sines and cosines. */
import { partial } from './derivative.js';
import { add, apply, assign, constant, div, isConstant, mul, neg, ONE, sub, symbol, walk, ZERO } from './graph.js';
import type { Expr } from './graph.js';

/** cosine * cos(rates . variables) + sine * sin(rates . variables). The amplitudes may depend on other symbols. */
interface Wave {
  rates: readonly number[];
  cosine: Expr;
  sine: Expr;
}

const MAX_WAVES = 256;
const HALF = constant(0.5);

/** Gathers waves with equal or opposite rates. */
function collected(waves: readonly Wave[]): Wave[] | undefined {
  const byRates = new Map<string, Wave>();
  for (const { rates, cosine, sine } of waves) {
    const sign = Math.sign(rates.find(Boolean) ?? 0);
    const forwards = rates.map((rate) => sign * rate);
    const key = forwards.map((rate) => rate.toPrecision(14)).join();
    const earlier = byRates.get(key) ?? { cosine: ZERO, sine: ZERO };
    byRates.set(key, {
      rates: forwards,
      cosine: add(earlier.cosine, cosine),
      sine: add(earlier.sine, mul(constant(sign), sine)),
    });
  }
  return byRates.size <= MAX_WAVES ? [...byRates.values()] : undefined;
}

function scaled(waves: readonly Wave[], scale: (amplitude: Expr) => Expr): Wave[] {
  return waves.map(({ rates, cosine, sine }) => ({ rates, cosine: scale(cosine), sine: scale(sine) }));
}

function product(first?: readonly Wave[], second?: readonly Wave[]): Wave[] | undefined {
  if (!first || !second) return undefined;
  const beat = (a: Wave, b: Wave, sign: number): Wave => {
    const sine = mul(constant(sign), b.sine);
    return {
      rates: a.rates.map((rate, k) => rate + sign * b.rates[k]),
      cosine: mul(HALF, sub(mul(a.cosine, b.cosine), mul(a.sine, sine))),
      sine: mul(HALF, add(mul(a.sine, b.cosine), mul(a.cosine, sine))),
    };
  };
  return collected(first.flatMap((a) => second.flatMap((b) => [beat(a, b, 1), beat(a, b, -1)])));
}

/** The sine or cosine of `angle`, if that is affine in the variables. */
function oneWave(op: 'sin' | 'cos', angle: Expr, variables: readonly string[]): Wave[] | undefined {
  const slopes = variables.map((name) => partial(angle, symbol(name)));
  const uses = (node: Expr): boolean =>
    walk([node]).some((leaf) => leaf.op === 'symbol' && variables.includes(leaf.name));
  // A step function has a constant slope too.
  const jumps = walk([angle]).some((node) => ['floor', 'less', 'lessOrEqual', 'equal'].includes(node.op) && uses(node));
  if (jumps || !slopes.every(isConstant)) return undefined;
  const phase = assign(angle, Object.fromEntries(variables.map((name) => [name, 0])));
  const [cos, sin] = [apply('cos', phase), apply('sin', phase)];
  const amplitudes = op === 'cos' ? { cosine: cos, sine: neg(sin) } : { cosine: sin, sine: cos };
  return collected([{ rates: slopes.map(({ value }) => value), ...amplitudes }]);
}

/** The waves that add up to `root`, if it is a polynomial in sines and cosines of `variables`. */
export function wavesOf(root: Expr, variables: readonly string[]): Wave[] | undefined {
  const uniform = (value: Expr): Wave[] => [{ rates: variables.map(() => 0), cosine: value, sine: ZERO }];
  const varying = new Map<Expr, Wave[] | undefined>();
  const of = (node: Expr): Wave[] | undefined => (varying.has(node) ? varying.get(node) : uniform(node));

  function expand({ op, args: [a, b] }: Expr): Wave[] | undefined {
    if (op === 'sin' || op === 'cos') return oneWave(op, a, variables);
    const [first, second] = [a && of(a), b && of(b)];
    if (!first) return undefined;
    if (op === 'neg') return scaled(first, neg);
    if (op === 'add' || op === 'sub')
      return second && collected([...first, ...(op === 'add' ? second : scaled(second, neg))]);
    if (op === 'mul') return product(first, second);
    if (op === 'div' && !varying.has(b)) return scaled(first, (amplitude) => div(amplitude, b));
    if (op !== 'pow' || !Number.isInteger(b.value) || b.value < 0 || b.value > MAX_WAVES) return undefined;
    return Array.from({ length: b.value }).reduce<Wave[] | undefined>((power) => product(power, first), uniform(ONE));
  }

  for (const node of walk([root])) {
    const isVariable = node.op === 'symbol' && variables.includes(node.name);
    if (isVariable || node.args.some((arg) => varying.has(arg))) varying.set(node, expand(node));
  }
  return of(root);
}
