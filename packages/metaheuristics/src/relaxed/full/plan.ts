import type { SearchContext, SearchResult } from "@roundsmith/evaluator";
import { Annealer, type Solution, type Start } from "../annealer.js";
import type { Tuning } from "../settings.js";
import { Threads } from "../threads.js";
import { runCycle, type Style } from "./cycles.js";
import { reachFeasibility } from "./feasibility.js";
import { polishStart } from "./mending.js";
import { polish } from "./stages.js";
import { Starts } from "./starts.js";
import { tryPatterns } from "./trials.js";
import { usefulProposals } from "./tuning.js";
import { FullWalk, type FullAnnealer } from "./walk.js";

/** Decides on each cycle's style, start and length. */
export class FullPlan {
  private readonly threads: Threads<FullWalk>;
  private readonly annealer: FullAnnealer;
  private readonly starts: Starts;
  private readonly plan: Tuning["plan"];
  private patience: number = 1;

  constructor(private readonly context: SearchContext) {
    this.threads = new Threads(new Annealer(new FullWalk(context)));
    this.annealer = this.threads.annealer;
    this.starts = new Starts(this.annealer);
    this.plan = this.annealer.tuning.plan;
  }

  async carryOut(): Promise<SearchResult> {
    const { threads, annealer, starts, plan, context } = this;
    await polishStart(threads);
    // A start that the user gave is likely to have a good timetable near it.
    if (!context.restart) await this.together(annealer, "reheated", annealer.best, threads.progress + this.pilot);
    const hasPatterns = await tryPatterns(threads, starts);
    await reachFeasibility(threads, starts);
    const style = this.chooseStyle(hasPatterns);
    const mirrored = await this.tryMirror(style);
    // The patterns of a timetable that was found under the hard rules alone are worse than the start's.
    const keepsBest = hasPatterns || mirrored !== undefined || style === "flipped";
    await this.pass(style, keepsBest ? undefined : starts.first, mirrored);
    for (let i = 1; !threads.isDone; i++) {
      this.patience *= plan.growth;
      const later = i % 3 === 0 ? "tempered" : i % 2 === 0 ? "melted" : style === "melted" ? "cooled" : style;
      const restarts = context.restart && i % 3 === 2 && threads.progress < plan.lastRestart;
      await this.pass(later, restarts ? starts.construct() : undefined, i % 3 === 2 ? mirrored : undefined);
    }
    return annealer.result();
  }

  /** The style of the first long cycle. */
  private chooseStyle(hasPatterns: boolean): Style {
    const { walk, best, tuning } = this.annealer;
    const { breaksMatter, costScale, gamesFixed } = walk.measures;
    if (gamesFixed) return "flipped";
    if (!breaksMatter) return "melted";
    return hasPatterns && best.objective < tuning.trials.decisive * costScale ? "filled" : "held";
  }

  /** The mirrored form, where a short cycle in it does clearly better than one in the real form. */
  private async tryMirror(style: Style): Promise<FullAnnealer | undefined> {
    const { threads, annealer, starts, plan } = this;
    if (!starts.mirrored) return undefined;
    await this.together(annealer, style, starts.first, threads.progress + this.pilot);
    const before = annealer.best.objective;
    const closed = await this.together(starts.mirrored, style, starts.first, threads.progress + this.pilot);
    return closed && annealer.best.objective < before - plan.mirrorGain * Math.abs(before)
      ? starts.mirrored
      : undefined;
  }

  /**
   * Anneals from the thread's `own` start or else from the best timetable, and then reheats and polishes the best in the
   * real form. It takes the rest of the budget, or as much as is of use.
   */
  private async pass(style: Style, own?: Solution, chosen?: FullAnnealer): Promise<void> {
    const { threads, annealer, starts, plan } = this;
    const start = threads.progress;
    const length = Math.min(1 - start, this.useful / plan.main);
    const from = own ?? annealer.best;
    // The threads must agree on the form, so their own starts have no say in it.
    const form = chosen ?? (own ? starts.phased : starts.formFor(from));
    const share = chosen || form === annealer ? plan.main : plan.phased;
    const closed = await this.together(form, style, from, start + share * length);
    // A cycle that has all but closed is far cheaper than a timetable that was found under the hard rules alone.
    const warm = closed || !threads.isFeasible ? annealer.best : form.here;
    await this.together(annealer, "reheated", warm, start + (1 - plan.polish) * length);
    const end = start + length;
    for (let left = annealer.tuning.parts.polish ? plan.polishes : 0; left > 0; left--) {
      const forLater = ((end - threads.progress) * (left - 1)) / left;
      polish(annealer, annealer.best, end - forLater);
      await threads.meet();
    }
  }

  /** A cycle that all threads share. Says whether it closed at a feasible timetable. */
  private async together(annealer: FullAnnealer, style: Style, from: Start, until: number): Promise<boolean> {
    const { threads, plan } = this;
    if (threads.isDone) return false;
    const { hops, parts } = annealer.tuning;
    const hop = (hops.batches * annealer.walk.batch) / threads.pace;
    const interval = Math.max((until - threads.progress) / plan.meetings, plan.leastHops * hop);
    const options = { interval: parts.join ? interval : undefined };
    return threads.meet(await runCycle(annealer, style, from, Math.min(1, until), options));
  }

  private get pilot(): number {
    return Math.min(this.plan.pilot, this.useful);
  }

  /** The share of the budget after which a cycle stops gaining. */
  private get useful(): number {
    return (this.patience * usefulProposals(this.annealer.walk.measures.cells)) / this.threads.pace;
  }
}
