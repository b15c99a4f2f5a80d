import { evaluate, lowerBound, type Construction, type ConstructionContext } from "@roundsmith/evaluator";
import { slotsIn, teamsIn, type Constraint, type Instance, type Timetable } from "@roundsmith/robinx-model";
import { DEPARTURES, seasonOf } from "@roundsmith/robinx-model/internal";
import { carryOverTimetable } from "./carry-over/timetable.js";
import { circleTimetable } from "./circle.js";
import { firstBreak, firstBreakTimetable } from "./first-break.js";
import { OpenSlots } from "./patterns/open-slots.js";
import { breakPrice } from "./pricing.js";
import { travelTimetable } from "./travel/timetable.js";

/** In a larger league, annealing does not get back to the circle method's breaks within a usual budget. */
const MOST_TEAMS = 30;
/** A timetable that is so many times as infeasible as the circle method's has lost a structure that the rules ask for. */
const FAR_WORSE = 6;

/** Whether a hard rule holds most teams to a break in every third slot or fewer, which chance seldom meets. */
function rationsBreaks(instance: Instance, rule: Constraint): boolean {
  if (!rule.hard || (rule.type !== "BR2" && (rule.type !== "BR1" || rule.mode !== "HA"))) return false;
  const teams = teamsIn(instance, rule.teams).length;
  const slots = slotsIn(instance, rule.slots).length;
  if (2 * teams <= instance.teams.length || 3 * slots <= instance.slots.length) return false;
  return (rule.type === "BR1" ? rule.limit : rule.limit / teams) <= slots / 3;
}

/** Where most games are fixed only venues are left to choose, which the search does better one game at a time. */
function isMostlyFixed(instance: Instance, { games }: Timetable): boolean {
  return 2 * new OpenSlots(instance).fixed.length > games.length;
}

/** A starter has many breaks, and where games are optional it matters more which are played. */
function suitsCarryOver(instance: Instance): boolean {
  if (instance.objective !== "CO" || seasonOf(instance).isOptional) return false;
  return !instance.constraints.some((rule) => rationsBreaks(instance, rule));
}

/** Long trips are many breaks. */
function suitsTravel(instance: Instance): boolean {
  return instance.objective === "TR" && !instance.constraints.some((rule) => rationsBreaks(instance, rule));
}

function construct(context: ConstructionContext): Timetable {
  const { instance, random } = context;
  if (suitsCarryOver(instance)) return carryOverTimetable(context);
  if (suitsTravel(instance)) return travelTimetable(context);
  const start = circleTimetable(instance, random);
  if (!seasonOf(instance).isCompact) return start;
  const breaksMatter = breakPrice(instance) > 0 || instance.constraints.some((rule) => rationsBreaks(instance, rule));
  if (!breaksMatter || instance.teams.length > MOST_TEAMS || isMostlyFixed(instance, start)) return start;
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
