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
    const pilot = Math.min(plan.pilot, this.useful);
    if (!context.restart) await this.together(annealer, "reheated", annealer.best, threads.progress + pilot);
    const hasPatterns = await tryPatterns(threads, starts);
    await reachFeasibility(threads, starts);
    const { breaksMatter, costScale } = annealer.walk.measures;
    const isDecided = hasPatterns && annealer.best.objective < annealer.tuning.trials.decisive * costScale;
    const keeping = isDecided ? "filled" : "held";
    // The patterns of a timetable that was found under the hard rules alone are worse than the start's.
    await this.pass(breaksMatter ? keeping : "melted", hasPatterns ? undefined : starts.first);
    for (let i = 1; !threads.isDone; i++) {
      this.patience *= plan.growth;
      const style = i % 3 === 0 ? "tempered" : i % 2 === 0 ? "melted" : breaksMatter ? keeping : "cooled";
      const restarts = context.restart && i % 3 === 2 && threads.progress < plan.lastRestart;
      await this.pass(style, restarts ? starts.construct() : undefined);
    }
    return annealer.result();
  }

  /**
   * Anneals from the thread's `own` start or else from the best timetable, and then reheats and polishes the best. It
   * takes the rest of the budget, or as much as is of use.
   */
  private async pass(style: Style, own?: Solution): Promise<void> {
    const { threads, annealer, starts, plan } = this;
    const start = threads.progress;
    const length = Math.min(1 - start, this.useful / plan.main);
    const from = own ?? annealer.best;
    // The threads must agree on the form, so their own starts have no say in it.
    const form = own ? starts.phased : starts.formFor(from);
    const share = form === annealer ? plan.main : plan.phased;
    const closed = await this.together(form, style, from, start + share * length);
    // A cycle that has all but closed is far cheaper than a timetable that was found under the hard rules alone.
    const warm = closed || !threads.isFeasible ? annealer.best : form.here;
    await this.together(annealer, "reheated", warm, start + (1 - plan.polish) * length);
    for (let left = annealer.tuning.parts.polish ? plan.polishes : 0; left > 0; left--) {
      polish(annealer, annealer.best, start + length - ((start + length - threads.progress) * (left - 1)) / left);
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

  /** The share of the budget after which a cycle stops gaining. */
  private get useful(): number {
    return (this.patience * usefulProposals(this.annealer.walk.measures.cells)) / this.threads.pace;
  }
}
