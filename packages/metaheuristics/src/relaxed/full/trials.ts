// Where breaks are priced or rationed, a long cycle seldom makes up for poor patterns. So many sets are tried.
import type { Solution } from "../annealer.js";
import type { Threads } from "../threads.js";
import { runCycle } from "./cycles.js";
import type { Starts } from "./starts.js";
import { usefulProposals } from "./tuning.js";
import type { FullWalk } from "./walk.js";

/**
 * Constructs sets of patterns and fills each. The more of the objective a break is, the longer it goes on. Says whether
 * the best timetable is now a feasible one, with patterns worth keeping.
 */
export async function tryPatterns(threads: Threads<FullWalk>, starts: Starts): Promise<boolean> {
  const { annealer, context } = threads;
  const { parts, plan, trials } = annealer.tuning;
  const { cells, costScale, breaksPriced, breaksRationed } = annealer.walk.measures;
  if (!context.restart || !parts.trials || !(breaksPriced || breaksRationed)) return false;
  const wanted = Math.max(trials.share[0], (trials.proposalsPerCell * cells) / threads.pace);
  const length = Math.min(trials.share[1], wanted, usefulProposals(cells) / threads.pace);
  /** Says whether it came near a feasible timetable. */
  const fill = async (from: Solution): Promise<boolean> => {
    const form = starts.formFor(from);
    form.walk.forgetWeights();
    await runCycle(form, "filled", from, Math.min(1, annealer.progress() + length), { isTrial: true });
    form.walk.forgetWeights();
    return (form.bestOfCycle?.infeasibility ?? Infinity) <= trials.near;
  };
  let isNear = await threads.meet(await fill(starts.first));
  while (breaksRationed && isNear && !threads.isFeasible && threads.progress < plan.lastRestart) {
    isNear = await threads.meet(await fill(starts.construct()));
  }
  const end = (): number => Math.sqrt((trials.worth * costScale) / Math.max(1, annealer.best.objective));
  // Trials differ in length, so the threads don't wait for each other in between.
  while (threads.isFeasible && annealer.progress() + length < Math.min(plan.lastRestart, end())) {
    await fill(starts.construct());
  }
  await threads.meet();
  return threads.isFeasible;
}
