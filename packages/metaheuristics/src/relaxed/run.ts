import { compareScores, type SearchContext } from "@roundsmith/evaluator";
import { BATCH, type Climate } from "./tuning.js";
import { Walk, type Found } from "./walk.js";

/** A timetable, with the temperature at which it was found. */
export interface Find extends Found {
  readonly temperature: number;
}

export type Start = Pick<Find, "literals" | "temperature">;

/** Negative where `a` is better. */
export function compareFinds(a: Found, b: Found): number {
  return compareScores(a, b) || a.moved - b.moved;
}

function keep(found: Found, temperature: number): Find {
  return { ...found, literals: found.literals.slice(), temperature };
}

/** One thread's walk under its budget, and the best timetables that it has passed. */
export class Run {
  readonly walk: Walk;
  best: Find;
  /** The best since `forgetRound`. */
  bestOfRound: Find | undefined;
  proposals: number = 0;
  private readonly batch: number;

  /** A run with a `parent` searches another form of the parent's instance, and passes its finds on. */
  constructor(
    readonly context: SearchContext,
    private readonly parent?: Run,
  ) {
    this.walk = new Walk(context);
    const { cells, costScale } = this.walk.measures;
    // The start need not be whole in another form.
    this.best = { ...this.walk.best, literals: this.walk.literalsOf(context.start), temperature: costScale / 2 };
    this.batch = Math.max(BATCH.least, Math.round(BATCH.perCell * cells));
  }

  /** The share of the budget that is used. It is 1 as soon as nothing better can be found. */
  progress(): number {
    const { infeasibility, objective, moved } = this.best;
    const isOptimal = infeasibility === 0 && objective <= this.context.lowerBound && moved === 0;
    return isOptimal ? 1 : this.context.budget.progress();
  }

  /** Counts from 0 towards 1 while the budget is used up to `until`. */
  *stage(until: number): Generator<number> {
    const from = this.progress();
    for (let now = from; now < Math.min(1, until); now = this.progress()) yield (now - from) / (until - from);
  }

  /** Goes to a timetable, and says whether it is whole in this run's form. */
  startFrom({ literals, temperature }: Start): boolean {
    this.walk.startFrom(literals);
    this.bestOfRound = undefined;
    const isWhole = this.walk.missing === 0;
    if (isWhole) this.consider(temperature);
    return isWhole;
  }

  forgetRound(): void {
    this.walk.forgetBest();
    this.bestOfRound = undefined;
  }

  /** Makes one batch of proposals, and says whether the walk visited a whole timetable. Finds get `temperature`. */
  step(climate: Climate, temperature: number = climate.temperature): boolean {
    const { walk, context } = this;
    const proposals = Math.min(this.batch, context.budget.remaining());
    const { visits } = walk;
    walk.propose(climate, proposals);
    context.budget.spend(proposals);
    (this.parent ?? this).proposals += proposals;
    if (walk.visits === visits) return false;
    this.consider(temperature);
    return true;
  }

  private consider(temperature: number): void {
    const { walk, parent } = this;
    const found = walk.best;
    if (this.bestOfRound && compareFinds(found, this.bestOfRound) >= 0) return;
    this.bestOfRound = keep(found, temperature);
    if (compareFinds(found, this.best) >= 0) return;
    this.best = this.bestOfRound;
    if (!parent) return this.context.report(walk.timetableOf(this.best.literals));
    const scale = parent.walk.measures.costScale / walk.measures.costScale;
    parent.startFrom({ literals: this.best.literals, temperature: scale * temperature });
  }
}
