// The search for a first feasible timetable.
import { Annealer } from "../annealer.js";
import { hardForm } from "../forms.js";
import type { Threads } from "../threads.js";
import { runCycle } from "./cycles.js";
import { Hopping } from "./hopping.js";
import type { Starts } from "./starts.js";
import { tryForFeasibility } from "./trials.js";
import { FullWalk, type FullAnnealer } from "./walk.js";

/** Makes one batch of proposals at each step: hops, which start afresh once they have stopped gaining. */
function* hopAndRestart(annealer: FullAnnealer): Generator<void, never> {
  const { walk } = annealer;
  const { hardHops, hardOnly } = annealer.tuning;
  for (;;) {
    const hopping = new Hopping(walk, hardHops);
    while (hopping.idle < hardHops.patience) {
      annealer.step(hardHops.settings);
      yield hopping.follow(hardHops.fault * hardHops.settings.temperature);
    }
    // A timetable that has set with a fault or two seldom loses them, and the weights that it leaves are in the way.
    walk.forgetWeights();
    for (let left = hardHops.melting; left > 0; left--) {
      annealer.step(hardOnly);
      yield;
    }
  }
}

/** Walks under the hard rules alone, until some thread meets them all or the budget is nearly used up. */
export async function reachFeasibility(threads: Threads<FullWalk>, starts: Starts): Promise<void> {
  if (threads.isFeasible || threads.isDone) return;
  const { context, annealer } = threads;
  const { feasibility, hardOnly: settings } = annealer.tuning;
  const hardOnly = new Annealer(new FullWalk(hardForm(context)), annealer);
  await tryForFeasibility(threads, starts, hardOnly);
  const hops = hopAndRestart(hardOnly);
  for (let interval = 1; !threads.isFeasible && threads.progress < feasibility.giveUp; interval++) {
    const until = threads.progress + feasibility.interval;
    if (interval <= feasibility.freeIntervals) hardOnly.walkFreely(settings, until);
    else if (interval % feasibility.intervals === 0) {
      const from = { ...annealer.best, temperature: 1 };
      await runCycle(hardOnly, "tempered", from, Math.min(1, threads.progress + feasibility.temper));
    } else {
      const stage = hardOnly.stage("hop", until);
      while (!stage.next().done) hops.next();
    }
    await threads.meet();
  }
}
