// The search for a first feasible timetable.
import type { Crew } from "./crew.js";
import { hardForm } from "./forms.js";
import { Hopping } from "./hopping.js";
import { TEMPERED, runRound } from "./rounds.js";
import { Run } from "./run.js";
import { polish, urge } from "./stages.js";
import { FEASIBILITY, REFERENCE_CELLS } from "./tuning.js";

/** Polishes the start for as long as that makes it less infeasible. A large, loose league needs no more. */
export async function mend(crew: Crew): Promise<void> {
  const { run } = crew;
  const gain = Math.min(0.5, FEASIBILITY.mendGain * (REFERENCE_CELLS / run.walk.measures.cells) ** 2);
  let before: number;
  do {
    before = run.best.infeasibility;
    polish(run, run.best, crew.progress + FEASIBILITY.mend);
    await crew.meet();
  } while (!crew.isFeasible && run.best.infeasibility < (1 - gain) * before && !crew.isDone);
}

/** Walks under the hard rules alone, until some thread meets them all or the budget is nearly used up. */
export async function reachFeasibility(crew: Crew): Promise<void> {
  if (crew.isFeasible || crew.isDone) return;
  const { context, run } = crew;
  const urgent = new Run(hardForm(context), run);
  const hopping = new Hopping(urgent);
  for (let spell = 1; !crew.isFeasible && crew.progress < FEASIBILITY.giveUp; spell++) {
    const until = crew.progress + FEASIBILITY.spell;
    if (spell <= FEASIBILITY.freeSpells) urge(urgent, until);
    else if (spell % FEASIBILITY.spells !== 0) hopping.advance(until);
    else {
      runRound(urgent, TEMPERED, { ...run.best, temperature: 1 }, Math.min(1, crew.progress + FEASIBILITY.temper));
    }
    await crew.meet();
  }
}
