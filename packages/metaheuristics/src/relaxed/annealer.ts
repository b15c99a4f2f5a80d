import { compareScores, type SearchContext, type SearchResult } from "@roundsmith/evaluator";
import type { Tuning } from "./settings.js";
import { Statistics } from "./statistics.js";
import type { Scored, Walk } from "./walk.js";

/** A timetable, with the temperature at which it was found. */
export interface Solution extends Scored {
  readonly temperature: number;
}

export type Start = Pick<Solution, "entries" | "temperature">;

/** Negative where `a` is better. */
export function compareSolutions(a: Scored, b: Scored): number {
  return a.missing - b.missing || compareScores(a, b) || a.moved - b.moved;
}

export function isFeasible({ missing, infeasibility }: Scored): boolean {
  return missing + infeasibility === 0;
}

function keep(found: Scored, temperature: number): Solution {
  return { ...found, entries: found.entries.slice(), temperature };
}

/** One thread's walk under its budget, and the best timetables that it has passed. */
export class Annealer<W extends Walk = Walk> {
  readonly context: SearchContext;
  readonly tuning: Tuning;
  best: Solution;
  /** The best since `forgetCycle`. */
  bestOfCycle: Solution | undefined;
  proposals: number = 0;
  private readonly statistics: Statistics;
  private stageName: string = "";
  private temperature: number = 0;

  /** With a `parent` it searches another form of the parent's instance, and passes its solutions on. */
  constructor(
    readonly walk: W,
    private readonly parent?: Annealer<W>,
  ) {
    this.context = walk.context;
    this.tuning = walk.tuning;
    this.statistics = parent?.statistics ?? new Statistics();
    this.statistics.watch(walk);
    const entries = walk.entriesOf(this.context.start);
    walk.startFrom(entries);
    // The start need not be whole in another form.
    this.best = { ...walk.best, entries, temperature: walk.measures.costScale / 2 };
  }

  /** The best in any form. */
  get bestOfAll(): Solution {
    return (this.parent ?? this).best;
  }

  /** Where the walk is, whole or not. */
  get here(): Start {
    return { entries: this.walk.snapshot(), temperature: this.temperature };
  }

  /** The share of the budget that is used. It is 1 as soon as nothing better can be found. */
  progress(): number {
    const { objective, moved } = this.best;
    const isOptimal = isFeasible(this.best) && objective <= this.context.lowerBound && moved === 0;
    return isOptimal ? 1 : this.context.budget.progress();
  }

  /** Counts from 0 towards 1 while the budget is used up to `until`. */
  *stage(name: string, until: number): Generator<number> {
    this.stageName = name;
    const from = this.progress();
    for (let now = from; now < Math.min(1, until); now = this.progress()) yield (now - from) / (until - from);
  }

  /** Runs and counts a cycle, which says whether it closed at a feasible timetable. */
  async cycle(name: string, run: () => boolean | Promise<boolean>): Promise<boolean> {
    const main = this.parent ?? this;
    const { best, proposals } = main;
    const closed = await run();
    this.statistics.countCycle(name, closed, main.best !== best, main.proposals - proposals);
    return closed;
  }

  result(): SearchResult {
    return { timetable: this.walk.timetableOf(this.best.entries), ...this.statistics.totals() };
  }

  /** Goes to a timetable, and says whether it is whole in this form. */
  startFrom({ entries, temperature }: Start): boolean {
    this.walk.startFrom(entries);
    this.bestOfCycle = undefined;
    const { missing } = this.walk.best;
    if (missing < Infinity) this.consider(temperature);
    return missing === 0;
  }

  forgetCycle(): void {
    this.walk.forgetBest();
    this.bestOfCycle = undefined;
  }

  /** Makes one batch of proposals, and says whether the walk visited a whole timetable. Solutions get `temperature`. */
  step(settings: Parameters<W["propose"]>[0], temperature: number = settings.temperature): boolean {
    const { walk, context } = this;
    const proposals = Math.min(walk.batch, context.budget.remaining());
    const { visits } = walk;
    walk.propose(settings, proposals);
    this.temperature = temperature;
    context.budget.spend(proposals);
    (this.parent ?? this).proposals += proposals;
    context.observe?.({ stage: this.stageName, temperature: settings.temperature, faults: walk.faults });
    if (walk.visits === visits) return false;
    this.consider(temperature);
    return true;
  }

  /** Walks under fixed settings, without a schedule, until the budget is used up to `until`. */
  walkFreely(settings: Parameters<W["propose"]>[0], until: number): void {
    const stage = this.stage("free", until);
    while (!stage.next().done) this.step(settings);
  }

  private consider(temperature: number): void {
    const { walk, parent } = this;
    const found = walk.best;
    if (this.bestOfCycle && compareSolutions(found, this.bestOfCycle) >= 0) return;
    this.bestOfCycle = keep(found, temperature);
    if (compareSolutions(found, this.best) >= 0) return;
    this.best = this.bestOfCycle;
    if (!parent) return this.context.report(walk.timetableOf(this.best.entries));
    const scale = parent.walk.measures.costScale / walk.measures.costScale;
    parent.startFrom({ entries: this.best.entries, temperature: scale * temperature });
  }
}
