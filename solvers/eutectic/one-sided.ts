/**
 * Forward Euler for the one-sided model of Folch and Plapp on one uniform grid, section IV A:
 *
 *   p_i' = p_i + dt r_i,      mu' = mu + dt (div_h(D p_L grad mu - current) - sum of A_i r_i),
 *
 * with r_i from (4.1) and the fluxes on the faces. The current is (3.51); its printed divergence in (4.2) is not
 * conservative at a trijunction. Outside the band around the solid-liquid interfaces, the liquid diffuses and the solid,
 * with its own interfaces, stands still.
 */
import { derivative } from '../../numerics/expression/derivative.js';
import { add, mul, sub, sum, ZERO, type Expr } from '../../numerics/expression/graph.js';
import { formula, type Operand } from '../../numerics/expression/lower.js';
import { FluxStencil, type Site } from '../../numerics/grid/fluxes.js';
import { ghostFiller } from '../../numerics/grid/ghosts.js';
import type { Grid } from '../../numerics/grid/grid.js';
import { NarrowBand } from '../../numerics/grid/narrow-band.js';
import type { CellArray, Scalar } from '../../numerics/kernel/lattice.js';
import type { Observation, Problem } from '../scheme.js';
import { frontObserver } from './front.js';
import { gapOf, materialOf, type Material } from './material.js';
import { SOLIDS } from './model.js';
import { fractionsOf, phaseRates, stepped } from './phases.js';

/** Under (3.49). */
const A2 = 1.175;

/** D p_L grad mu, less the antitrapping current of the `releases` A_i r_i. */
function fluxAt(
  site: Site,
  material: Material,
  strength: number,
  [solids, releases]: CellArray[][],
  mu: CellArray,
): Expr[] {
  const { width, diffusivity } = material;
  // In units of 1 / W, so that the offsets mean the same in any units. Where p_L is flat there is no current.
  const slopes = solids.map((p) => site.gradient(p).map((part) => formula('width * part', { width, part })));
  const [x, y] = [0, 1].map((axis) => add(slopes[0][axis], slopes[1][axis]));
  const [alpha, beta] = slopes.map(([a, b], i) => ({
    size: formula('sqrt(a^2 + b^2 + 1e-100)', { a, b }),
    along: formula('release * (x * a + y * b)', { a, b, x, y, release: site.mean(releases[i]) }),
  }));
  const speed = formula('(first * b + second * a) / (a * b * (x^2 + y^2 + 1e-16))', {
    first: alpha.along,
    second: beta.along,
    a: alpha.size,
    b: beta.size,
    x,
    y,
  });
  const liquid = fractionsOf(solids.map(site.mean))[2];
  return site.gradient(mu).map((slope, axis) =>
    formula('diffusivity * liquid * slope - 2 * strength * width * speed * normal', {
      diffusivity,
      liquid,
      slope,
      strength,
      width,
      speed,
      normal: axis ? y : x,
    }),
  );
}

export class OneSided {
  readonly material: Material;
  readonly solids: CellArray[];
  readonly mu: CellArray;
  readonly band: NarrowBand;
  /** Undercooling on top of the parameter's. */
  readonly cooling: Scalar;
  /** The time derivatives of the two solid fractions. */
  readonly rates: Expr[];
  private readonly dt: Scalar;
  private readonly next: CellArray[];
  private readonly fillSolids: () => void;
  private readonly fillReleases?: () => void;
  private readonly fillMu: (mu: CellArray) => void;
  private readonly advancePhases: () => unknown;
  private readonly advanceSolute: (() => unknown)[];
  private readonly front: ReturnType<typeof frontObserver>;
  private readonly totals: () => Float64Array;

  /** `offset` is how far the box has moved along y. */
  constructor(
    problem: Problem,
    readonly grid: Grid,
    offset: Operand = 0,
  ) {
    const material = (this.material = materialOf(problem, A2));
    const names = SOLIDS.map((i) => `p_${i}`);
    const solids = (this.solids = names.map((name) => grid.sample(problem.initial[name])));
    const mu = (this.mu = grid.sample(problem.initial.mu));
    const next = (this.next = [0, 1, 2].map(() => grid.array()));
    const [releases, dt] = [solids.map(() => grid.array()), (this.dt = grid.scalar())];
    this.cooling = grid.scalar();
    const heating = sub(material.heating(offset), problem.options.critical ? this.cooling.expr : ZERO);
    const gaps = material.solids.map((solid) => gapOf(solid, heating));
    this.rates = phaseRates(problem, grid, material, solids, mu, heating);

    const filler = (arrays: CellArray[], wall: (i: number) => Expr): (() => void) => {
      const [first, second] = [0, 1].map((i) => ghostFiller(grid, { value: wall(i) }));
      return () => {
        first(arrays[0]);
        second(arrays[1]);
      };
    };
    this.fillSolids = filler(solids, (i) => problem.walls[names[i]]);
    // No current crosses a mirror wall, whatever the releases are beyond it.
    const isClosed = grid.domain.every(({ boundary }) => boundary === 'no-flux');
    this.fillReleases = isClosed
      ? undefined
      : filler(releases, (i) =>
          mul(gapOf(material.solids[i], material.heating()), derivative(problem.walls[names[i]], 't')),
        );
    this.fillMu = ghostFiller(grid, { value: problem.walls.mu });

    const tolerance = problem.options.band as number;
    const each = (targets: CellArray[], value: (i: number) => Operand): [CellArray, Operand][] =>
      solids.map((_, i) => [targets[i], value(i)]);
    const outside = [...each(next, (i) => solids[i]), ...each(releases, () => 0)];
    const band = (this.band = new NarrowBand(grid, {
      phases: [[solids[0], solids[1]]],
      wells: [0, 1],
      tolerance,
      outside,
    }));
    this.advancePhases = grid.kernel({
      store: [
        ...each(next, (i) => stepped(solids[i], dt, this.rates[i])),
        ...each(releases, (i) => mul(gaps[i], this.rates[i])),
      ],
      within: band.cells,
    });

    const stencil = new FluxStencil(grid);
    const operands = {
      mu,
      dt,
      source: problem.sources.mu,
      D: material.diffusivity,
      liquid: fractionsOf(solids)[2],
      lap: grid.laplacian(mu),
      divergence: stencil.divergence((site) =>
        fluxAt(site, material, problem.number('antitrapping'), [solids, releases], mu),
      ),
      released: add(releases[0].expr, releases[1].expr),
    };
    const bulk = formula('mu + dt * ((liquid > 0.5 ? D * lap : 0) + source)', operands);
    this.advanceSolute = [
      // In a loop of its own, each flux is short enough for the roots of successive cells to overlap.
      ...stencil.stores.map((flux) => grid.kernel({ store: [flux], within: band.faces })),
      ...(tolerance ? [grid.kernel({ store: [[next[2], bulk]] })] : []),
      grid.kernel({
        store: [[next[2], formula('mu + dt * (divergence - released + source)', operands)]],
        within: band.cells,
      }),
    ];
    this.front = frontObserver(grid, material, solids);
    this.totals = grid.kernel({ sum: [sum([mu.expr, ...solids.map((p, i) => mul(gaps[i], p.expr))])] });
  }

  /** Sets the clock, and fills the ghosts of the fields. */
  prepare(time: number): void {
    this.grid.time.value = time;
    this.fillSolids();
    this.fillMu(this.mu);
  }

  /** After `prepare`. */
  step(dt: number, withSolute = true): void {
    this.dt.value = dt;
    this.band.update();
    this.advancePhases();
    if (withSolute) {
      this.fillReleases?.();
      for (let k = 0; k < this.advanceSolute.length; k++) this.advanceSolute[k]();
      this.mu.swap(this.next[2]);
    }
    this.solids[0].swap(this.next[0]);
    this.solids[1].swap(this.next[1]);
  }

  observe(time: number, offset = 0): Observation {
    this.grid.time.value = time;
    return { solute: this.totals()[0] * this.grid.cellVolume, ...this.front(time, offset, this.cooling.value) };
  }
}
