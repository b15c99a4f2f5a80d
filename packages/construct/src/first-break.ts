import { compareScores, evaluate, lowerBound } from "@roundsmith/evaluator";
import type { Construction, ConstructionContext, Score } from "@roundsmith/evaluator";
import type { Instance, Timetable } from "@roundsmith/robinx-model";
import {
  asMirrored,
  hasLongSeparation,
  requireCompact,
  seasonOf,
  suitsMirror,
} from "@roundsmith/robinx-model/internal";
import { circleTimetable } from "./circle.js";
import { BudgetShare } from "./budget-share.js";
import { OpponentStage } from "./opponent-stage.js";
import { Annealer, type Snapshot } from "./patterns/annealer.js";
import { PatternCosts } from "./patterns/costs.js";
import { breakPrice, choosePricing } from "./pricing.js";
import { Refinement, appointJudge } from "./refinement.js";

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
/** The part of the share that goes to the patterns' own cost, where the judge can refine them afterwards. */
const UNJUDGED = 0.45;
/** The points of the refinement at which its set is filled. The latest that can be played is the result. */
const FILLS = [0.5, 0.8, 1];

/** The parts of one construction. */
interface Stages {
  readonly costs: PatternCosts;
  readonly annealer: Annealer;
  readonly opponents: OpponentStage;
  readonly share: BudgetShare;
}

/** Of the objectives' own terms, patterns decide only the breaks. */
function withBreaksOnly(instance: Instance): Instance {
  return instance.objective === "BM" ? instance : { ...instance, objective: "SC" };
}

/** Anneals on the patterns' own cost for a part of the share. Returns the best set, if that could not be filled. */
function annealPatterns({ annealer, opponents, share }: Stages, part: number, bound: Score): Snapshot | undefined {
  // The best set since stage two last ran, and the best that it could not fill.
  let pending: Snapshot | undefined;
  let unplayed: Snapshot | undefined;
  let moves = 0;
  for (let progress = 0; progress < 1 && compareScores(opponents.score, bound) > 0;) {
    const count = Math.min(EPOCH, Math.ceil(part * share.remaining()));
    pending = annealer.run(count, HOT * (COLD / HOT) ** progress, pending ?? opponents.score) ?? pending;
    share.spend(count);
    progress = share.progress() / part;
    if (progress > WARM_UP) moves += count;
    if (!pending) continue;
    const isDue = progress >= 1 || opponents.work < FILL_RATIO * part * moves;
    if (!isDue && (opponents.work > 0 || compareScores(pending, bound) > 0)) continue;
    const filled = opponents.offer(pending, false);
    if (!filled && compareScores(pending, unplayed ?? pending) <= 0) unplayed = pending;
    pending = undefined;
  }
  return unplayed && compareScores(unplayed, opponents.score) < 0 ? unplayed : undefined;
}

/** Goes on under the judge. Returns the last set, if that could not be filled. */
function refinePatterns(context: ConstructionContext, stages: Stages, unplayed?: Snapshot): Snapshot | undefined {
  const { costs, annealer, opponents, share } = stages;
  const { unit } = annealer;
  const { timetable } = opponents;
  const { infeasibility, objective } = evaluate(withBreaksOnly(context.instance), timetable);
  const costOfGame = (objective - opponents.score.objective + (unit / 2) * infeasibility) / timetable.games.length;
  if (!unplayed && costOfGame <= 0) return undefined;
  const { judge, weight } = appointJudge(context, costs, unit, costOfGame);
  costs.patterns.load(timetable);
  const from = unplayed ?? { ...costs.refresh(), bits: costs.patterns.bits.slice() };
  const refinement = new Refinement(from, annealer, judge, weight, context.random, share);
  let isPlayed = false;
  for (const until of FILLS) {
    refinement.advance(until);
    isPlayed = opponents.insist(refinement.kept);
  }
  return isPlayed ? undefined : refinement.kept;
}

/** A timetable whose home-away patterns suit the instance better than those of `start`. */
function improvePatterns(context: ConstructionContext, start: Timetable): Timetable {
  const { instance, random, budget, params } = context;
  const size = instance.teams.length ** 2 * instance.slots.length;
  const share = new BudgetShare(budget, Number(params.share ?? SHARE), MOVES_PER_SIZE * size);
  if (share.remaining() === 0) return start;
  const pricing = choosePricing(instance);
  const objective = lowerBound(withBreaksOnly(instance));
  const opponents = new OpponentStage(new PatternCosts(instance, pricing), random, share, start);
  const costs = new PatternCosts(instance, pricing);
  costs.patterns.load(start);
  costs.refresh();
  const stages = { costs, annealer: new Annealer(costs, pricing.unit, random), opponents, share };
  const isJudged = !costs.patterns.hasRests;
  let unplayed = annealPatterns(stages, isJudged ? UNJUDGED : 1, { infeasibility: 0, objective });
  if (isJudged && share.progress() < 1) unplayed = refinePatterns(context, stages, unplayed);
  if (unplayed) opponents.offer(unplayed, true);
  return opponents.timetable;
}

/**
 * Patterns with few breaks seldom let all pairs keep their meetings apart, though each pair alone can. Mirrored
 * patterns always do, at the price of more breaks. Which is better depends on the rules on opponents, so attempts
 * differ: four in five are mirrored where breaks have a price, and every second one where they only have a limit.
 * The same goes for a season that the search will try as a mirrored one, which needs such a start from the first.
 */
function withMirror({ instance, attempt = 0 }: ConstructionContext): Instance {
  const [league] = seasonOf(instance).leagues;
  const separates = league.legs === 2 && !league.isTied && hasLongSeparation(instance, league);
  const mirrors = breakPrice(instance) > 0 ? attempt % 5 !== 3 : attempt % 2 === Number(separates);
  return mirrors && (separates || suitsMirror(instance)) ? asMirrored(instance) : instance;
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
  construct(context): Timetable {
    requireCompact(context.instance, 'The construction "first-break"', 'Use "auto" or "circle".');
    return firstBreakTimetable(context, circleTimetable(context.instance, context.random));
  },
};
