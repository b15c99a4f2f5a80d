// Where breaks are priced or rationed, a long cycle seldom makes up for poor patterns. So many sets are tried.
import type { Solution } from "../annealer.js";
import type { Threads } from "../threads.js";
import { runCycle, type CycleOptions } from "./cycles.js";
import type { Starts } from "./starts.js";
import { usefulProposals } from "./tuning.js";
import type { FullAnnealer, FullWalk } from "./walk.js";

/** Fills one set of patterns. The weights that it gathers are of no use under another. */
async function fill(form: FullAnnealer, from: Solution, length: number, options?: CycleOptions): Promise<void> {
  form.walk.forgetWeights();
  await runCycle(form, "filled", from, Math.min(1, form.progress() + length), options);
  form.walk.forgetWeights();
}

/**
 * Where breaks have a price: constructs sets of patterns and fills each. The more of the objective a break is, the longer
 * it goes on. Says whether the best timetable is now a feasible one, with patterns worth keeping.
 */
export async function tryPatterns(threads: Threads<FullWalk>, starts: Starts): Promise<boolean> {
  const { annealer, context } = threads;
  const { parts, plan, trials } = annealer.tuning;
  const { cells, costScale, breaksPriced } = annealer.walk.measures;
  if (!context.restart || !parts.trials || !breaksPriced) return false;
  const wanted = Math.max(trials.share[0], (trials.proposalsPerCell * cells) / threads.pace);
  const length = Math.min(trials.share[1], wanted, usefulProposals(cells) / threads.pace);
  const trial = (from: Solution): Promise<void> => fill(starts.formFor(from), from, length, { isTrial: true });
  await trial(starts.first);
  await threads.meet();
  const end = (): number => Math.sqrt((trials.worth * costScale) / Math.max(1, annealer.best.objective));
  // Trials differ in length, so the threads don't wait for each other in between.
  while (threads.isFeasible && annealer.progress() + length < Math.min(plan.lastRestart, end())) {
    await trial(starts.construct());
  }
  await threads.meet();
  return threads.isFeasible;
}

/** Where breaks are rationed: fills sets in the hard form for as long as that comes near a feasible timetable. */
export async function tryForFeasibility(
  threads: Threads<FullWalk>,
  starts: Starts,
  hardOnly: FullAnnealer,
): Promise<void> {
  const { parts, plan, trials } = hardOnly.tuning;
  if (!threads.context.restart || !parts.trials || !hardOnly.walk.measures.breaksRationed) return;
  for (
    let fills = 0, misses = 0;
    misses < trials.misses && !threads.isFeasible && threads.progress < plan.lastRestart;
    fills++
  ) {
    await fill(hardOnly, fills === 0 ? starts.first : starts.construct(), trials.rationed);
    const isNear = await threads.meet((hardOnly.bestOfCycle?.infeasibility ?? Infinity) <= trials.near);
    misses = isNear ? 0 : misses + 1;
  }
}
