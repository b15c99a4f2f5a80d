// Other forms of an instance that are easier to search. A whole timetable of each is one of the instance too.
import type { SearchContext } from "@roundsmith/evaluator";
import { teamsIn, type Constraint, type Instance } from "@roundsmith/robinx-model";
import { asMirrored, hasLongSeparation, range, seasonOf, suitsMirror } from "@roundsmith/robinx-model/internal";

/** The hard rules alone. Moves are priced faster without the others, and the search ends at the first success. */
export function hardForm(context: SearchContext): SearchContext {
  // A soft BA1 also says that games are optional, so it stays, at no cost.
  const constraints = context.instance.constraints.flatMap((rule) =>
    rule.hard ? [rule] : rule.type === "BA1" ? [{ ...rule, penalty: 0 }] : [],
  );
  const instance = { ...context.instance, objective: "SC" as const, constraints };
  return { ...context, instance, previous: undefined, lowerBound: 0 };
}

/**
 * Where a pair's two meetings should be far apart, it helps to keep one in each half of the season. A missing game
 * then can't dodge the rule, and settle down where it would break it.
 */
export function phasedForm(context: SearchContext): SearchContext | undefined {
  const { instance, locked, previous } = context;
  if (instance.gameMode !== "NULL" || instance.roundRobins !== 2 || locked.length > 0 || previous) return undefined;
  const separates = hasLongSeparation(instance, seasonOf(instance).leagues[0]);
  return separates ? { ...context, instance: { ...instance, gameMode: "P" } } : undefined;
}

/** Half as many games are placed, and each fits twice as many slots, but every rule bears on both legs. */
export function mirroredForm(context: SearchContext): SearchContext | undefined {
  const { instance, locked, previous } = context;
  if (locked.length > 0 || previous || !suitsMirror(instance)) return undefined;
  return { ...context, instance: asMirrored(instance) };
}

/** Cuts the season into stretches in each of which a team plays `limit` games, which is more than the rule asks. */
function stretchesFor(instance: Instance, rule: Constraint): Constraint[] | undefined {
  if (rule.type !== "FA2" || rule.mode !== "HA" || !rule.hard || rule.limit === 0) return undefined;
  const { gamesOfTeam, isOptional } = seasonOf(instance);
  const [games, ...others] = new Set(teamsIn(instance, rule.teams).map((team) => gamesOfTeam[team]));
  if (isOptional || !games || others.length > 0) return undefined;
  const slotAfter = (played: number): number => Math.round((played * instance.slots.length) / games);
  return range(0, Math.ceil(games / rule.limit)).map((stretch) => {
    const [first, last] = [stretch * rule.limit, Math.min(games, (stretch + 1) * rule.limit)];
    const slots = { ids: range(slotAfter(first), slotAfter(last)) };
    return { type: "CA1", hard: true, penalty: 1, teams: rule.teams, slots, mode: "HA", min: 0, max: last - first };
  });
}

/**
 * A limit on the difference in games played is upset by every missing game, for the rest of the season. Limits on
 * short stretches are not, and a chain can eject games for them.
 */
export function pacedForm(context: SearchContext): SearchContext | undefined {
  const { instance } = context;
  const stretches = instance.constraints.map((rule) => stretchesFor(instance, rule));
  if (!stretches.some(Boolean)) return undefined;
  const constraints = instance.constraints.flatMap((rule, i) => stretches[i] ?? [rule]);
  return { ...context, instance: { ...instance, constraints } };
}
