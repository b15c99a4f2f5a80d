import { evaluate, lowerBound, type Construction, type ConstructionContext } from "@roundsmith/evaluator";
import type { Instance, Timetable } from "@roundsmith/robinx-model";
import { DEPARTURES, fixesMostGames, limitsBreaksTightly, seasonOf } from "@roundsmith/robinx-model/internal";
import { carryOverTimetable } from "./carry-over/timetable.js";
import { circleTimetable } from "./circle.js";
import { firstBreak, firstBreakTimetable } from "./first-break.js";
import { breakPrice } from "./pricing.js";
import { travelTimetable } from "./travel/timetable.js";

/** In a larger league, annealing does not get back to the circle method's breaks within a usual budget. */
const MOST_TEAMS = 30;
/** A timetable that is so many times as infeasible as the circle method's has lost a structure that the rules ask for. */
const FAR_WORSE = 6;

/** A starter has many breaks, and where games are optional it matters more which are played. */
function suitsCarryOver(instance: Instance): boolean {
  if (instance.objective !== "CO" || seasonOf(instance).isOptional) return false;
  return !limitsBreaksTightly(instance);
}

/** Long trips are many breaks. */
function suitsTravel(instance: Instance): boolean {
  return instance.objective === "TR" && !limitsBreaksTightly(instance);
}

function construct(context: ConstructionContext): Timetable {
  const { instance, random } = context;
  if (suitsCarryOver(instance)) return carryOverTimetable(context);
  if (suitsTravel(instance)) return travelTimetable(context);
  const start = circleTimetable(instance, random);
  if (!seasonOf(instance).isCompact) return start;
  const breaksMatter = breakPrice(instance) > 0 || limitsBreaksTightly(instance);
  if (!breaksMatter || instance.teams.length > MOST_TEAMS || fixesMostGames(instance)) return start;
  const { infeasibility, objective } = evaluate(instance, start);
  if (infeasibility === 0 && objective <= (context.lowerBound ?? lowerBound(instance))) return start;
  const built = firstBreakTimetable(context, start);
  return evaluate(instance, built).infeasibility > FAR_WORSE * Math.max(infeasibility, instance.teams.length / 2)
    ? start
    : built;
}

/** The default: picks a construction by the objective, and by whether breaks are costly or limited. */
export const auto: Construction = {
  name: "auto",
  description: "Picks a construction by the objective and the rules on breaks",
  parameters: firstBreak.parameters,
  supports: DEPARTURES,
  construct,
};
