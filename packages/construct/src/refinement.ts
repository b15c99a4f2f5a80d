import type { ConstructionContext, Random } from "@roundsmith/evaluator";
import type { BudgetShare } from "./budget-share.js";
import { gameOdds } from "./fill/game-odds.js";
import { Judge, type Verdict } from "./fill/judge.js";
import type { Annealer, Snapshot } from "./patterns/annealer.js";
import type { PatternCosts } from "./patterns/costs.js";

/** The sweeps that a set must last to be kept. Most are refused after a few. */
const SWEEPS = 40;
const FIRST_SWEEPS = 160;
/** In units: the temperature at which the next set is proposed, and the first and last one at which it is kept. */
const PROPOSING = 0.4;
const HOT = 0.1;
const COLD = 0.02;
/** The judge's work that takes as long as one of stage one's moves. */
const WORK_PER_MOVE = 250;
/**
 * In units: what the judge's energy weighs, by attempt. More of it buys room for opponents with breaks. It is at most
 * `perCost` times what a game costs in a fill that ignores the rules on opponents, but no less than `least`.
 */
const WEIGHT = { byAttempt: [0.12, 0.07, 0.2], perCost: 1.5, least: 0.007 };
/** In units: the temperature of the games' odds, and the price of a need that is not met. */
const ODDS_TEMPERATURE = 0.2;
const UNMET = 0.4;
/** That price in the judge's energy. Beyond the most, the scaling would not get there. */
const UNMET_ENERGY = { least: 10, most: 14 };

/** The judge for one attempt, and the cost of a unit of its energy. */
export function appointJudge(
  { instance, attempt = 0 }: ConstructionContext,
  { patterns, open }: PatternCosts,
  unit: number,
  costOfGame: number,
): { judge: Judge; weight: number } {
  const wanted = unit * WEIGHT.byAttempt[attempt % WEIGHT.byAttempt.length];
  const weight = Math.max(unit * WEIGHT.least, Math.min(wanted, WEIGHT.perCost * costOfGame));
  const unmet = Math.min(UNMET_ENERGY.most, Math.max(UNMET_ENERGY.least, (unit * UNMET) / weight));
  return { judge: new Judge(instance, patterns, open, gameOdds(instance, unit * ODDS_TEMPERATURE), unmet), weight };
}

/** Anneals a pattern set on its own cost plus what the judge expects it to cost in opponents. */
export class Refinement {
  private verdict: Verdict;
  private readonly start: number;

  /** `weight` is the cost of one unit of the judge's energy. */
  constructor(
    public kept: Snapshot,
    private readonly annealer: Annealer,
    private readonly judge: Judge,
    private readonly weight: number,
    private readonly random: Random,
    private readonly share: BudgetShare,
  ) {
    annealer.goTo(kept);
    this.verdict = judge.judge(FIRST_SWEEPS) as Verdict;
    this.start = share.progress();
  }

  /** Goes on until so much of its time is used. */
  advance(until: number): void {
    const { annealer, judge, share, start } = this;
    for (let now = share.progress(); now < start + until * (1 - start) && now < 1; now = share.progress()) {
      const work = judge.work;
      const { moves, set } = annealer.stray(PROPOSING, this.kept.infeasibility);
      const temperature = annealer.unit * HOT * (COLD / HOT) ** ((now - start) / (1 - start));
      if (!set || !this.consider(set, temperature)) annealer.goTo(this.kept);
      share.spend(moves + Math.ceil((judge.work - work) / WORK_PER_MOVE));
    }
  }

  private consider(set: Snapshot, temperature: number): boolean {
    const { kept } = this;
    const room = kept.objective - set.objective - temperature * Math.log(1 - this.random.next());
    const bar = set.infeasibility < kept.infeasibility ? Infinity : this.verdict.energy + room / this.weight;
    const verdict = this.judge.judge(SWEEPS, this.verdict, bar);
    if (verdict) [this.kept, this.verdict] = [set, verdict];
    return verdict !== undefined;
  }
}
