import { isFeasible, type Start } from "../annealer.js";
import { Closing } from "./closing.js";
import { close, open, polish } from "./stages.js";
import type { FullAnnealer } from "./walk.js";

/** The ways to run a cycle, by the names of their stages' settings. */
const STYLES = {
  /** Finds new opponents under the patterns of a timetable. */
  filled: { base: "fixed", opening: "fill", closing: "closeFilled" },
  /** Keeps the patterns of a timetable while the opponents settle, and only then lets them change. */
  held: { base: "usual", opening: "hold", closing: "closeHeld" },
  /** Lets venues and opponents go together. */
  melted: { base: "usual", opening: "melt", closing: "close" },
  /** The same, but slowly and on a fixed schedule. */
  cooled: { base: "usual", opening: "cool", closing: "close" },
  /** Finds new venues for the games of a timetable. */
  flipped: { base: "venues", opening: "flip", closing: "close" },
  /** Lets just a few games of a timetable go missing. */
  reheated: { base: "usual", opening: undefined, closing: "close" },
  /** Lets the hard rules go as well. */
  tempered: { base: "usual", opening: undefined, closing: "temper" },
} as const;

export type Style = keyof typeof STYLES;

export interface CycleOptions {
  /** The threads share the cycle, so all must run it, and meet whenever so much of the budget has passed. */
  readonly interval?: number;
  /** It is one trial of many. It takes longer if it must, and is given up once it is sure to lose to the best. */
  readonly isTrial?: boolean;
}

/** One annealing from a timetable, until the budget is used up to `until`. Says whether it closed at a feasible one. */
export function runCycle(
  annealer: FullAnnealer,
  style: Style,
  from: Start,
  until: number,
  { interval, isTrial }: CycleOptions = {},
): Promise<boolean> {
  const { tuning } = annealer;
  const { opening, closing } = STYLES[style];
  const base = tuning[STYLES[style].base];
  const { share, leastShare } = tuning.parts.polish ? tuning.polishing : { share: 0, leastShare: 0 };
  const start = annealer.progress();
  const at = (part: number): number => start + part * (until - start);
  const end = {
    until: at(1 - share),
    deadline: at(isTrial ? tuning.trials.overtime : 1 - leastShare),
    rival: !isTrial ? undefined : isFeasible(annealer.bestOfAll) ? annealer.bestOfAll.objective : Infinity,
  };
  return annealer.cycle(style, async () => {
    annealer.startFrom(from);
    const temperature = opening ? open(annealer, base, tuning[opening], at(tuning[opening].share)) : from.temperature;
    annealer.forgetCycle();
    const stage = new Closing(annealer, base, tuning[closing], temperature, end);
    await close(annealer, stage, interval);
    const closed = annealer.bestOfCycle?.infeasibility === 0;
    const polished = isTrial ? annealer.progress() + at(share) - start : until;
    if (!stage.isLost && (closed || !isFeasible(annealer.bestOfAll)))
      polish(annealer, annealer.bestOfCycle ?? annealer.best, polished, base);
    return closed;
  });
}
