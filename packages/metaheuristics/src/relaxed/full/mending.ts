// The first steps from the start. A large, loose league needs no more to become feasible.
import type { Threads } from "../threads.js";
import { polish } from "./stages.js";
import { REFERENCE_CELLS } from "./tuning.js";
import type { FullAnnealer, FullWalk } from "./walk.js";

/**
 * In a large league, a walk that lets games go missing is seldom whole, so it loses most of what it gains on the way.
 * This one stays whole.
 */
function mend(annealer: FullAnnealer): void {
  const { walk, context, best, tuning } = annealer;
  const { mending } = tuning;
  const isSuited = walk.measures.cells >= mending.leastCells && !context.previous && tuning.parts.aim;
  if (!isSuited || best.missing > 0 || best.infeasibility === 0) return;
  const temperature = mending.temperature * walk.measures.costScale;
  const settings = { ...tuning.usual, ...mending.weights, temperature, mends: true };
  annealer.startFrom(best);
  const stage = annealer.stage("mend", annealer.progress() + mending.share);
  for (let idle = 0; idle < mending.patience && annealer.best.infeasibility > 0 && !stage.next().done; idle++) {
    const before = annealer.best.infeasibility;
    annealer.step(settings, best.temperature);
    if (annealer.best.infeasibility < before) idle = -1;
  }
  walk.forgetWeights();
}

/** Mends and polishes the start for as long as that makes it less infeasible. */
export async function polishStart(threads: Threads<FullWalk>): Promise<void> {
  const { annealer } = threads;
  const { feasibility } = annealer.tuning;
  const gain = Math.min(0.5, feasibility.polishGain * (REFERENCE_CELLS / annealer.walk.measures.cells) ** 2);
  let gains: boolean;
  do {
    const before = annealer.best.infeasibility;
    mend(annealer);
    polish(annealer, annealer.best, threads.progress + feasibility.polish);
    gains = await threads.meet(annealer.best.infeasibility < (1 - gain) * before);
  } while (gains && !threads.isFeasible && !threads.isDone);
}
