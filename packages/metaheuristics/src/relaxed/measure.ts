import { OBJECTIVES } from "@roundsmith/evaluator/internal";
import { teamsIn, type Constraint, type Instance } from "@roundsmith/robinx-model";
import { breakAllowance, fixesMostGames, seasonOf, shareOfFixedGames } from "@roundsmith/robinx-model/internal";

/** What the search measures in an instance, to set its temperatures and targets by. */
export interface Measures {
  /** What a move typically gains or loses, in points of objective. */
  readonly costScale: number;
  /** The least that a move can gain or lose. */
  readonly finestCost: number;
  /** The cells that moves choose from or, where teams rest at will, those that hold a game. */
  readonly cells: number;
  /** Whether the season's breaks are limited or priced, so that the start's patterns may be worth keeping. */
  readonly breaksMatter: boolean;
  /** Whether they are worth keeping because the objective counts the season's breaks. */
  readonly breaksPriced: boolean;
  /** Whether a hard rule limits the season's breaks. */
  readonly breaksLimited: boolean;
  /** Whether a hard limit on breaks is so tight that a free walk never gets back to it. */
  readonly breaksRationed: boolean;
  /** Whether nearly all games are fixed in their slots, so that only venues are left to choose. */
  readonly gamesFixed: boolean;
}

/** For each team: the most breaks of a rationed season. */
const FEW_BREAKS = 3;
const NEARLY_ALL = 0.9;

function limitsBreaks(instance: Instance, rule: Constraint): boolean {
  if (rule.type !== "BR1" && rule.type !== "BR2") return false;
  return 2 * teamsIn(instance, rule.teams).length > instance.teams.length;
}

export function measure(instance: Instance): Measures {
  const penalties = instance.constraints
    .filter(({ hard, penalty }) => !hard && penalty > 0)
    .map((rule) => rule.penalty);
  const season = seasonOf(instance);
  const objective = OBJECTIVES[instance.objective];
  const step = objective.scale(instance);
  if (step > 0) penalties.push(step);
  const dearest = penalties.reduce((a, b) => Math.max(a, b), 0) || 1;
  const cheapest = penalties.reduce((a, b) => Math.min(a, b), dearest);
  const limits = instance.constraints.filter((rule) => rule.type === "BR2");
  const keepsPatterns = !fixesMostGames(instance);
  return {
    costScale: Math.min(dearest, Math.max(dearest / 2, 5 * cheapest)),
    finestCost: step > 0 ? Math.min(cheapest, step * objective.resolution) : cheapest,
    cells: season.isCompact ? instance.teams.length * season.leagues[0].freeSlots : 2 * season.games,
    breaksPriced:
      keepsPatterns && (objective.term === "breaks" || limits.some((rule) => !rule.hard && rule.penalty > 0)),
    breaksLimited: limits.some((rule) => rule.hard),
    breaksRationed: keepsPatterns && breakAllowance(instance) <= FEW_BREAKS,
    gamesFixed: shareOfFixedGames(instance) >= NEARLY_ALL,
    breaksMatter:
      keepsPatterns &&
      (objective.term === "breaks" || instance.constraints.some((rule) => limitsBreaks(instance, rule))),
  };
}
