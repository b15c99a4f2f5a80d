// What an instance's rules say about the kind of timetable that suits it. Constructions and searches decide alike by these.
import type { Constraint } from "../constraint.js";
import type { Meeting } from "../expansion.js";
import type { Instance } from "../instance.js";
import { slotsIn, teamsIn } from "../selection.js";
import type { RoundRobin } from "./round-robin.js";
import { seasonOf } from "./season.js";

/** Whether an SE1 wants more than half a leg between a pair's meetings, which a free order of games seldom gives. */
export function hasLongSeparation({ constraints }: Instance, { rounds }: RoundRobin): boolean {
  return constraints.some((rule) => rule.type === "SE1" && 2 * rule.min > rounds);
}

/**
 * The breaks that the tightest hard limit allows a team in a season, or Infinity. A limit counts where it covers most
 * teams and more than a third of the slots, and is scaled up to all slots.
 */
export function breakAllowance(instance: Instance): number {
  return instance.constraints.reduce((least, rule) => {
    if (!rule.hard || (rule.type !== "BR2" && (rule.type !== "BR1" || rule.mode !== "HA"))) return least;
    const teams = teamsIn(instance, rule.teams).length;
    const slots = slotsIn(instance, rule.slots).length;
    if (2 * teams <= instance.teams.length || 3 * slots <= instance.slots.length) return least;
    return Math.min(least, (rule.limit * instance.slots.length) / (rule.type === "BR1" ? slots : teams * slots));
  }, Infinity);
}

/** Whether a hard rule holds most teams to a break in every third slot or fewer, which chance seldom meets. */
export function limitsBreaksTightly(instance: Instance): boolean {
  return breakAllowance(instance) <= instance.slots.length / 3;
}

/** Whether a rule counts games against some opponents and not against others. */
function namesOpponents(instance: Instance, rule: Constraint): boolean {
  if (rule.type === "GA1" || rule.type === "GA2") return true;
  if (rule.type !== "CA2" && rule.type !== "CA3" && rule.type !== "CA4") return false;
  return teamsIn(instance, rule.opponents).length < instance.teams.length - 1;
}

/**
 * Whether a free or phased double round robin may be better searched as a mirrored one. Under few breaks a game fits few
 * slots, so rules on runs of opponents are hard to meet. In a mirrored season a pair may meet at either venue, and those
 * rules lose little, as they are the same in both legs. A hard rule on opponents in given slots seldom survives mirroring.
 */
export function suitsMirror(instance: Instance): boolean {
  const { leagues, isCompact } = seasonOf(instance);
  if (!isCompact || leagues[0].legs !== 2 || leagues[0].isTied || !limitsBreaksTightly(instance)) return false;
  const rules = instance.constraints.filter((rule) => namesOpponents(instance, rule));
  return rules.some(({ type }) => type === "CA3") && rules.every(({ type, hard }) => type === "CA3" || !hard);
}

/** A double round robin's instance, with the second leg tied to the first. */
export function asMirrored(instance: Instance): Instance {
  return { ...instance, leagues: undefined, roundRobins: 2, gameMode: "M" };
}

function pairOf({ home, away }: Meeting): string {
  return `${Math.min(home, away)} ${Math.max(home, away)}`;
}

/** The share of the games that hard rules hold in their slots, at either venue. */
export function shareOfFixedGames(instance: Instance): number {
  const season = seasonOf(instance);
  const fixed = new Set<string>();
  for (const rule of instance.constraints) {
    if (rule.type !== "GA1" || !rule.hard) continue;
    const [slot, otherSlot] = slotsIn(instance, rule.slots);
    if (slot === undefined || otherSlot !== undefined || rule.min < new Set(rule.meetings.map(pairOf)).size) continue;
    for (const meeting of rule.meetings) {
      const league = season.pairing(meeting.home, meeting.away)?.league;
      const games = league?.withRepeats(league.original({ ...meeting, slot })) ?? [{ ...meeting, slot }];
      for (const game of games) fixed.add(`${pairOf(game)} ${game.slot}`);
    }
  }
  return fixed.size / Math.max(1, season.games);
}

/** With most games fixed in their slots, a change of venue costs no opponents, so no patterns are worth keeping. */
export function fixesMostGames(instance: Instance): boolean {
  return shareOfFixedGames(instance) > 0.5;
}
