import { compareScores, lowerBound, type Construction, type ConstructionContext } from "@roundsmith/evaluator";
import { legLength, type Instance, type Timetable } from "@roundsmith/robinx-model";
import { circleTimetable } from "./circle.js";
import { Effort } from "./effort.js";
import { Incumbent } from "./incumbent.js";
import { Annealer, type Snapshot } from "./patterns/annealer.js";
import { PatternCosts } from "./patterns/costs.js";
import { breakPrice, choosePricing } from "./pricing.js";

/** The share of the run's budget that one call takes. */
const SHARE = 0.06;
/** The most moves that are of use, for each team squared and slot. It keeps small leagues quick. */
const MOVES_PER_SIZE = 2000;
/** The first and last temperature, in units. */
const HOT = 0.7;
const COLD = 0.08;
/** The moves between two looks at the budget. */
const EPOCH = 5000;
/** Stage two waits until this much of the cooling is done, and then gets this much work for each of stage one's moves. */
const WARM_UP = 0.2;
const FILL_RATIO = 0.5;

/** A timetable whose home-away patterns cost no more than those of `start`. */
function improvePatterns({ instance, random, budget, params }: ConstructionContext, start: Timetable): Timetable {
  const size = instance.teams.length ** 2 * instance.slots.length;
  const effort = new Effort(budget, Number(params.share ?? SHARE), MOVES_PER_SIZE * size);
  if (effort.remaining() === 0) return start;
  const pricing = choosePricing(instance);
  const bound = { infeasibility: 0, objective: lowerBound({ ...instance, costs: [] }) };
  const incumbent = new Incumbent(instance, new PatternCosts(instance, pricing), random, effort, start);
  const costs = new PatternCosts(instance, pricing);
  costs.patterns.load(start);
  costs.refresh();
  const annealer = new Annealer(instance, costs, pricing.unit, random);

  // The best set since stage two last ran, and the best that it could not fill.
  let pending: Snapshot | undefined;
  let unplayed: Snapshot | undefined;
  let moves = 0;
  for (let progress = 0; progress < 1 && compareScores(incumbent.score, bound) > 0;) {
    const count = Math.min(EPOCH, effort.remaining());
    pending = annealer.run(count, HOT * (COLD / HOT) ** progress, pending ?? incumbent.score) ?? pending;
    effort.spend(count);
    progress = effort.progress();
    if (progress > WARM_UP) moves += count;
    if (!pending) continue;
    const isDue = progress >= 1 || incumbent.work < FILL_RATIO * moves;
    if (!isDue && (incumbent.work > 0 || compareScores(pending, bound) > 0)) continue;
    const filled = incumbent.offer(pending, false);
    if (!filled && compareScores(pending, unplayed ?? pending) <= 0) unplayed = pending;
    pending = undefined;
  }
  if (unplayed && compareScores(unplayed, incumbent.score) < 0) incumbent.offer(unplayed, true);
  return incumbent.timetable;
}

/**
 * Patterns with few breaks seldom let all pairs keep their meetings apart, though each pair alone can. Mirrored
 * patterns always do, at the price of more breaks. Which is better depends on the rules on opponents, so attempts
 * differ: four in five are mirrored where breaks have a price, and every second one where they only have a limit.
 */
function withMirror({ instance, attempt = 0 }: ConstructionContext): Instance {
  const isFree = instance.roundRobins === 2 && (instance.gameMode === "NULL" || instance.gameMode === "P");
  const separates = instance.constraints.some((rule) => rule.type === "SE1" && 2 * rule.min > legLength(instance));
  const mirrors = breakPrice(instance) > 0 ? attempt % 5 !== 3 : attempt % 2 === 1;
  return isFree && separates && mirrors ? { ...instance, gameMode: "M" } : instance;
}

/** Improves on the patterns of `circle`, the circle method's timetable for the instance. */
export function firstBreakTimetable(context: ConstructionContext, circle: Timetable): Timetable {
  const instance = withMirror(context);
  const start = instance === context.instance ? circle : circleTimetable(instance, context.random);
  return improvePatterns({ ...context, instance }, start);
}

/** First-break-then-schedule: chooses home-away patterns to suit the instance, then fills in the opponents. */
export const firstBreak: Construction = {
  name: "first-break",
  description: "Chooses home-away patterns to suit the rules, then fills in the opponents",
  parameters: { share: { default: SHARE, min: 0, max: 1, description: "The share of the budget that it may use" } },
  construct: (context): Timetable => firstBreakTimetable(context, circleTimetable(context.instance, context.random)),
};
