/** Looking for a counterexample: random draws, then the extreme modes, then a climb from the runs that came closest. */
import { inOrder } from '../../side-by-side.js';
import type { Pilot } from '../pilot.js';
import { curveOf, type Draw, type Launched, type Trial, type Watch } from '../trial.js';
import { extremeTickets, highestWaves, movesOf, simplifications, spikeTickets, type Move } from './moves.js';
import { isSystematic } from './slight-miss.js';
import { GRADES, type Ticket } from './tickets.js';

export interface Law {
  watch: Watch;
  /** Rules out our own error in a run that fails, and the scheme's word in one that passes. */
  hear?(trial: Trial): Promise<Trial>;
  /** The same for a slight miss that has proved systematic. */
  upholds?(trial: Trial): Promise<boolean>;
  /** How close a run came to breaking the law, whatever its amplitude: the higher the closer. An equality has none. */
  margin?(trial: Trial): number;
  /** Whether it is a bound, for which the worst states are spikes and square waves. */
  bounds?: boolean;
}

export interface Outcome {
  /** The random runs, and those that the search added. */
  runs: number;
  searched: number;
  /** Whether `seconds` cut the search short. */
  hurried: boolean;
  /** The random runs of full length, those in which the state moved, and whether one of these took the largest step. */
  full: number;
  moved: number;
  movedAtLargest: boolean;
  excess: number;
  /** The counterexample, or else a passing run to show. */
  trial: Trial;
  /** The run with the worst miss that refutes nothing. */
  slight?: Trial;
}

export type Interim = Pick<Outcome, 'runs' | 'trial'>;

interface Visit {
  ticket: Ticket;
  trial: Trial;
}

/** A climb may take half as many runs as were drawn, and for a user's scheme at least this many. */
const MIN_CLIMB = 24;
const STARTS = 3;
/** A move must gain this share of the margin, so that a climb does not wander on a plateau. */
const GAIN = 1e-3;
/** A slight miss is given this many times the steps to grow. */
const LONGER = 4;
const BRIEF = [3, 2, 6];

const slightness = ({ slight }: Trial): number => (slight ? slight.total / slight.large : NaN);

export class Search {
  private readonly moves: Move[];
  /** The checkerboard and its like. */
  readonly extremes: Ticket[];
  /** The steps for which a summit is run. */
  private readonly lengths: number[];
  private readonly budget: number;
  private readonly seen = new Map<string, Trial | undefined>();
  /** The random runs, of which those with a slight miss are kept. */
  private readonly drawn = new Map<string, Trial | undefined>();
  private found?: Visit;
  private slight?: Visit;
  private excess = 0;

  constructor(
    private readonly pilot: Pilot,
    private readonly law: Law,
  ) {
    const { tickets } = pilot;
    const { setting, plan } = pilot.trials;
    const highest = highestWaves(pilot.mesh, setting.domain, plan.cells);
    this.moves = movesOf(tickets, highest);
    // A bound is often overshot for a few steps only, which the end of a long run of a program does not show.
    const brief = law.bounds && setting.scheme.batch ? BRIEF.filter((steps) => steps < plan.steps) : [];
    this.lengths = [...brief, plan.steps];
    const spikes = law.bounds ? spikeTickets(tickets, pilot.mesh) : [];
    const modes = law.margin ? extremeTickets(tickets, highest, Boolean(law.bounds)) : [];
    const extremes = [...spikes, ...(pilot.isShipped ? modes.slice(0, Math.ceil(plan.runs / 3)) : modes)];
    this.extremes = [
      ...(brief.length ? spikes.map((ticket) => ({ ...ticket, steps: tickets.shortest })) : []),
      ...extremes.map((ticket) => ({ ...ticket, steps: this.lengths[0] })),
    ];
    this.budget = Math.max(pilot.isShipped ? STARTS + 1 : MIN_CLIMB, plan.runs >> 1);
  }

  /** Whether the time for added runs is up. */
  get hurried(): boolean {
    return this.pilot.trials.time.hurried;
  }

  /** `show` is given the outcome so far, after each random run. */
  async counterexample(show: (outcome: Interim) => void): Promise<Outcome> {
    const { tickets, trials } = this.pilot;
    const outcome = { runs: 0, full: 0, moved: 0, movedAtLargest: false };
    let [shown, closest]: [Trial | undefined, Visit[]] = [undefined, []];
    const rank = (visit: Visit): void => {
      const margin = ({ trial }: Visit): number => this.law.margin?.(trial) ?? NaN;
      if (Number.isFinite(margin(visit)))
        closest = [...closest, visit].sort((a, b) => margin(b) - margin(a)).slice(0, STARTS);
    };

    const launch = (ticket: Ticket): Promise<Launched> => trials.launch(tickets.draw(ticket), 'listed');
    for await (const [ticket, launched] of inOrder(trials.setting.scheme, tickets.sample(), launch)) {
      const trial = await this.examine(ticket, launched);
      show({ runs: ++outcome.runs, trial: this.found?.trial ?? shown ?? trial });
      this.drawn.set(JSON.stringify(trial.draw), trial.slight && trial);
      if (this.found) break;
      rank({ ticket, trial });
      if (ticket.steps < trials.plan.steps) continue;
      outcome.full++;
      outcome.moved += Number(trial.moved);
      outcome.movedAtLargest ||= trial.moved && ticket.dt === GRADES;
      // The run to show is the one with most to see after its first step.
      if (!shown || interest(trial) > interest(shown)) shown = trial;
    }

    for await (const visit of this.visitExtremes()) rank(visit);
    await this.approach(closest);
    if (this.slight) await this.push();
    const [searched, hurried] = [this.seen.size, this.hurried];
    if (this.found) show({ runs: outcome.runs, trial: this.found.trial });
    const trial = this.found ? await this.shrink(this.found) : shown!;
    return { ...outcome, searched, hurried, excess: this.excess, trial, slight: this.slight?.trial };
  }

  private keyOf(ticket: Ticket): string {
    return JSON.stringify(this.pilot.tickets.draw(ticket));
  }

  private async *visitExtremes(): AsyncGenerator<Visit> {
    const { tickets, trials } = this.pilot;
    const launches = new Map<string, Promise<Launched>>();
    const launch = async (ticket: Ticket): Promise<void> => {
      const key = this.keyOf(ticket);
      if (this.found || this.hurried || this.drawn.get(key) || launches.has(key)) return;
      launches.set(key, trials.launch(tickets.draw(ticket), 'optional'));
      await Promise.allSettled([launches.get(key)]);
    };
    for await (const [ticket] of inOrder(trials.setting.scheme, this.extremes, launch)) {
      const trial = await this.attempt(ticket, launches.get(this.keyOf(ticket)));
      if (trial) yield { ticket, trial };
    }
  }

  private async examine(ticket: Ticket, launched?: Launched | Promise<Launched>): Promise<Trial> {
    const trial = await this.heard(this.pilot.tickets.draw(ticket), launched);
    if (trial.failure) this.found ??= { ticket, trial };
    else this.excess = Math.max(this.excess, trial.excess);
    if (trial.slight && !(this.slight && slightness(trial) <= slightness(this.slight.trial)))
      this.slight = { ticket, trial };
    return trial;
  }

  /** Unless it is `launched` already, the draw is one that the search adds. */
  private async heard(draw: Draw, launched?: Launched | Promise<Launched>): Promise<Trial> {
    const follow = await (launched ?? this.pilot.trials.launch(draw, 'optional'));
    const trial = await follow(this.law.watch);
    return (await this.law.hear?.(trial)) ?? trial;
  }

  /** A run that the case did not ask for. A scheme may refuse its state without being at fault. */
  private async attempt(ticket: Ticket, launched?: Promise<Launched>): Promise<Trial | undefined> {
    if (this.found || (this.hurried && !launched)) return undefined;
    const key = this.keyOf(ticket);
    if (this.drawn.get(key)) return this.drawn.get(key);
    if (this.seen.has(key)) return this.seen.get(key);
    const trial = await this.examine(ticket, launched).catch(() => undefined);
    if (trial || !this.hurried) this.seen.set(key, trial);
    return trial;
  }

  /** Tries each move in turn, and repeats one for as long as it gains, until `runs` runs have been added in all. */
  private async climb(from: Ticket, height: (trial: Trial) => number, runs: number): Promise<Ticket> {
    const heightAt = async (ticket: Ticket): Promise<number> => {
      const trial = await this.attempt(ticket);
      return trial ? height(trial) : NaN;
    };
    let [summit, best] = [from, await heightAt(from)];
    for (let k = 0, idle = 0; idle < this.moves.length && this.seen.size < runs && !this.found;) {
      const ticket = this.moves[k % this.moves.length](summit);
      const reached = await heightAt(ticket);
      if (reached > best + GAIN * Math.abs(best) || (isNaN(best) && !isNaN(reached)))
        [summit, best, idle] = [ticket, reached, 0];
      else [k, idle] = [k + 1, idle + 1];
    }
    return summit;
  }

  /** Climbs on the margin of a single step, which is cheap and unmasked by later ones; then runs the summit in full. */
  private async approach(closest: Visit[]): Promise<void> {
    const { tickets, trials } = this.pilot;
    if (!tickets.drawsStates && !Object.keys(trials.plan.vary).length) return;
    const margin = (trial: Trial): number => this.law.margin!(trial);
    const runs = this.seen.size + this.budget;
    const starts: Visit[] = [];
    for (const ticket of closest.map((visit) => ({
      ...visit.ticket,
      steps: Math.max(tickets.shortest, trials.startingSteps + 1),
    }))) {
      const trial = await this.attempt(ticket);
      if (trial && Number.isFinite(margin(trial))) starts.push({ ticket, trial });
    }
    for (const { ticket } of starts.sort((a, b) => margin(b.trial) - margin(a.trial))) {
      if (this.seen.size + this.lengths.length > runs) break;
      const summit = await this.climb(ticket, margin, runs - this.lengths.length);
      for (const steps of this.lengths) await this.attempt({ ...summit, steps });
    }
  }

  /** A slight miss refutes if it can be made large, or else if it behaves as no solver's tolerance does. */
  private async push(): Promise<void> {
    const { steps } = this.pilot.trials.plan;
    await this.climb({ ...this.slight!.ticket, steps }, slightness, this.seen.size + this.budget);
    for (const longer of this.law.margin ? [false, true] : [false]) {
      const known = this.slight!;
      if (longer) await this.attempt({ ...known.ticket, steps: LONGER * Math.max(steps, 10) });
      if (this.found || this.hurried || (longer && known === this.slight)) return;
      const { ticket, trial } = this.slight!;
      const sign = await isSystematic(trial, (draw) => this.heard(draw), this.pilot.trials.tolerance);
      if (!sign || (await this.law.upholds?.(trial)) === false) continue;
      const { step, fault } = trial.slight!;
      this.found = { ticket, trial: { ...trial, failure: { step, fault: `${fault}, which ${sign}` } } };
      return;
    }
  }

  private async shrink({ ticket, trial }: Visit): Promise<Trial> {
    if (trial.slight?.step === trial.failure!.step) return trial;
    const { tickets, trials } = this.pilot;
    const keep = async (simpler: Ticket): Promise<boolean> => {
      const draw = tickets.draw(simpler);
      if (this.hurried || JSON.stringify(draw) === JSON.stringify(trial.draw)) return false;
      const next = await this.heard(draw).catch(() => undefined);
      if (next?.failure) [ticket, trial] = [simpler, next];
      return Boolean(next?.failure);
    };
    for (const simplify of simplifications(tickets)) await keep(simplify(ticket));
    // A program's fields are seen only at the end, so the law may have been broken earlier.
    if (trials.setting.scheme.batch && trial.failure!.step === ticket.steps) {
      for (let steps = tickets.shortest; steps < ticket.steps; steps *= 2) if (await keep({ ...ticket, steps })) break;
    }
    return trial;
  }
}

function interest(trial: Trial): number {
  const curve = curveOf(trial);
  return Math.abs(curve[0] - curve.at(-1)!) - Math.abs(curve[0] - curve[1]);
}
