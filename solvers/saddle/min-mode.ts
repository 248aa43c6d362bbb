/**
 * The rotation step: the lowest mode of the Hessian in the metric, (4.8) or (4.13). With v = sqrt(G) y it is the
 * symmetric problem sqrt(G) (K + f'') sqrt(G) y = lambda y, which leaves out the mean that H^-1 conserves.
 *
 * On a periodic axis the lowest mode may be a mere translation, which leads nowhere. As in section 4.3, the mode is then
 * sought again among the functions orthogonal to the derivatives of the state.
 */
import type { Expr } from '../../numerics/expression/graph.js';
import { InputError } from '../../numerics/input-error.js';
import type { CellArray, Kernel } from '../../numerics/kernel/lattice.js';
import { extendBasis, lowestModes, type Eigenproblem, type Mode } from '../../numerics/linear/lowest-modes.js';
import { addScaled, dot, type Operator } from '../../numerics/linear/vectors.js';
import type { Landscape, Profile } from './landscape.js';

/** Modes carried beyond those wanted: on a periodic domain eigenvalues come in pairs. A wider cluster takes more. */
const SPARES = [2, 8, 32];
/**
 * The residuals that will do if the eigensolver runs out of iterations, as it does within a tight cluster of
 * eigenvalues. Any vector of the cluster serves the search, but eigenvalues that are reported must be told apart.
 */
const ACCEPTABLE = { search: 1e-2, reported: 1e-6 };
/** Of noise added to the last mode, so that the search for the next is not confined to that one's symmetry. */
const STIR = 1e-3;
/** A derivative this small, relative to the state, is round-off: a uniform state has no translation mode. */
const FLAT = 1e-9;

interface Rotation {
  /** The lowest few of the Hessian, translations included. */
  eigenvalues: number[];
  /** That of the mode chosen. */
  curvature: number;
}

export class MinMode {
  private readonly operator: Operator;
  private readonly linearise: Kernel;
  private readonly root: Float64Array;
  private readonly diagonal: Float64Array;

  /** `rotate` sets `mode` to the lowest at `state`. */
  constructor(
    private readonly landscape: Landscape,
    private readonly state: Profile,
    private readonly mode: Profile,
  ) {
    const { grid, transform } = landscape;
    const [vector, image, curvature, root, diagonal] = Array.from({ length: 5 }, () => grid.array());
    const of = (text: string): Expr => landscape.formula(text, { vector, image, curvature, root });
    const kernel = (target: CellArray, text: string): Kernel => grid.kernel({ store: [[target, of(text)]] });
    grid.kernel({
      store: [
        [root, of('sqrt(G)')],
        [diagonal, of('K')],
      ],
    })();
    [this.root, this.diagonal] = [root.read(), diagonal.read()];
    const second = landscape.potential(state.values, 2);
    this.linearise = grid.kernel({ store: [[curvature, second]], sum: [landscape.formula('abs(second)', { second })] });

    const [lift, scale] = [kernel(vector, 'root * vector'), kernel(image, 'curvature * image')];
    const finish = kernel(image, 'root * (K * vector + image)');
    this.operator = (values) => {
      vector.write(values);
      lift();
      transform.inverse(vector, image);
      scale();
      transform.forward(image, image);
      finish();
      return image.read();
    };
  }

  /** `count` eigenvalues are wanted. A mode within `angle` degrees of a translation is refused. */
  rotate(count: number, angle: number): Rotation {
    const { operator, root, diagonal } = this;
    const typical = this.linearise()[0] / root.length || 1;
    const preconditioner = root.map((value, i) => value && 1 / (value ** 2 * (diagonal[i] + typical)));
    const modes = this.lowest({ operator, preconditioner }, count);
    if (modes.length < count) throw new InputError(`this grid has only ${modes.length} modes, not ${count}`);

    const constraints = this.translations();
    const overlap = Math.hypot(...constraints.map((translation) => dot(translation, modes[0].vector)));
    const translating = overlap > Math.cos((angle * Math.PI) / 180);
    const [chosen = modes[0]] = translating ? this.lowest({ operator, preconditioner, constraints }, 0) : modes;
    this.keep(chosen);
    return { eigenvalues: modes.slice(0, count).map(({ value }) => value), curvature: chosen.value };
  }

  private lowest(problem: Eigenproblem, reported: number): Mode[] {
    const count = Math.max(1, reported);
    let found = { modes: [] as Mode[], error: NaN };
    for (const spare of SPARES) {
      const fresh = this.guesses(count + spare, problem.preconditioner).slice(found.modes.length);
      found = lowestModes(problem, [...found.modes.map(({ vector }) => vector), ...fresh], count);
      if (found.error <= ACCEPTABLE[reported ? 'reported' : 'search']) return found.modes;
    }
    throw new Error(`the eigensolver stalled at a residual of ${found.error.toPrecision(2)}`);
  }

  /** Of unit size in the metric. Its sign is that of the last mode, or else makes its largest coefficient positive. */
  private keep({ vector }: Mode): void {
    const largest = vector.reduce((best, value) => (Math.abs(value) > Math.abs(best) ? value : best));
    const sign = Math.sign(dot(vector, this.scaled(this.mode.modes.read())) || largest);
    this.mode.modes.write(vector.map((value, i) => (sign * this.root[i] * value) / Math.sqrt(this.landscape.weight)));
    this.mode.fromModes();
  }

  /** From a spectrum to the variables y, in which the metric is the plain dot product. */
  private scaled(modes: Float64Array): Float64Array {
    return modes.map((value, i) => this.root[i] && value / this.root[i]);
  }

  /** Fixed smooth noise, the first on top of the last mode. */
  private guesses(count: number, smoother: Float64Array): Float64Array[] {
    const noise = (k: number): Float64Array =>
      smoother.map((value, i) => value * Math.sin(1 + (i + 1) ** 2 * (k + Math.SQRT2)));
    const [first, ...others] = Array.from({ length: count }, (_, k) => noise(k));
    const last = this.scaled(this.mode.modes.read());
    addScaled(last, STIR * Math.sqrt((dot(last, last) || 1) / dot(first, first)), first);
    return [last, ...others];
  }

  /** An orthonormal basis of the derivatives of the state along its periodic axes. */
  private translations(): Float64Array[] {
    const { problem, grid } = this.landscape;
    const modes = this.state.modes.read();
    const slopes = problem.domain.flatMap(({ boundary }, axis) => {
      if (boundary !== 'periodic') return [];
      const [n, stride] = [grid.shape[axis], axis ? grid.shape[0] : 1];
      // Entries k and n - k are the cosine and the sine of one wave: a derivative exchanges them.
      const slope = modes.map((_, at) => {
        const k = Math.floor(at / stride) % n;
        const wave = 2 * k < n ? k : k - n;
        return k === 0 || 2 * k === n ? 0 : wave * modes[at + (n - 2 * k) * stride];
      });
      return dot(slope, slope) > FLAT ** 2 * dot(modes, modes) ? [this.scaled(slope)] : [];
    });
    return extendBasis([], slopes);
  }
}
