import { teamsIn, type Constraint, type Instance } from "@roundsmith/robinx-model";
import { demandsOf } from "./format.js";

/** What the search measures in an instance, to set its temperatures and targets by. */
export interface Measures {
  /** What a move typically gains or loses, in points of objective. */
  readonly costScale: number;
  /** The least that a move can gain or lose. */
  readonly finestCost: number;
  /** The cells that moves choose from. */
  readonly cells: number;
  /** Whether the season's breaks are limited or priced, so that the start's patterns may be worth keeping. */
  readonly breaksMatter: boolean;
  /** Whether the objective counts the season's breaks. */
  readonly breaksPriced: boolean;
  /** Whether a hard rule limits the season's breaks. */
  readonly breaksLimited: boolean;
}

/** The standard deviation of the costs of games, counting the unlisted ones as 0. */
function spreadOfCosts({ costs = [], teams, slots }: Instance): number {
  const count = teams.length * (teams.length - 1) * slots.length;
  const mean = costs.reduce((sum, { cost }) => sum + cost, 0) / count;
  return Math.sqrt(Math.max(0, costs.reduce((sum, { cost }) => sum + cost * cost, 0) / count - mean * mean));
}

function limitsBreaks(instance: Instance, rule: Constraint): boolean {
  if (rule.type !== "BR1" && rule.type !== "BR2") return false;
  return 2 * teamsIn(instance, rule.teams).length > instance.teams.length;
}

export function measure(instance: Instance): Measures {
  const penalties = instance.constraints
    .filter(({ hard, penalty }) => !hard && penalty > 0)
    .map((rule) => rule.penalty);
  if (instance.objective === "BM") penalties.push(1);
  const spread = instance.objective === "CR" ? spreadOfCosts(instance) : 0;
  if (spread > 0) penalties.push(spread / 2);
  const dearest = penalties.reduce((a, b) => Math.max(a, b), 0) || 1;
  const cheapest = penalties.reduce((a, b) => Math.min(a, b), dearest);
  return {
    costScale: Math.min(dearest, Math.max(dearest / 2, 5 * cheapest)),
    finestCost: spread > 0 ? Math.min(cheapest, spread / 20) : cheapest,
    cells: instance.teams.length * demandsOf(instance).freeSlots,
    breaksPriced:
      instance.objective === "BM" ||
      instance.constraints.some((rule) => rule.type === "BR2" && !rule.hard && rule.penalty > 0),
    breaksLimited: instance.constraints.some((rule) => rule.type === "BR2" && rule.hard),
    breaksMatter: instance.objective === "BM" || instance.constraints.some((rule) => limitsBreaks(instance, rule)),
  };
}
