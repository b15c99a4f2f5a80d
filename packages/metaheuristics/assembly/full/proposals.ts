// The kinds of proposal. Each turns 64 random bits into a game and a slot, which it leaves in the three globals.
import { Table } from "@roundsmith/evaluator/assembly/memory";
import { slots, teams } from "@roundsmith/evaluator/assembly/inputs";
import { entries } from "@roundsmith/evaluator/assembly/cells";
import { missing, missingCount } from "../demand";
import { wishes } from "../inputs";
import { gameDemand, pairDemand } from "./demand-prices";
import { freeSlots, meetingsInPhase, phases, wantsGames } from "./inputs";
import { below, memberOf, wideBelow } from "../random";
import { AIMED, ANYWHERE, FITTING, TRADING } from "./kinds";
import { homeSlots, phaseSlots, surplusSlots, words } from "./slot-sets";

export let slot: i32 = 0;
export let home: i32 = 0;
export let away: i32 = 0;

/** Sets `home` and `away` to a missing game, and returns the phase that lacks it. */
// @inline
function pickMissing(bits: u64): i32 {
  const demand = missing[below(bits, missingCount)];
  home = demand.home;
  away = demand.away;
  if (!phases) return 0;
  if (demand.phase < 0) {
    const phase = below(bits >> 16, phases);
    const full = pairDemand(phase, home * teams + away).count >= meetingsInPhase;
    return select(select(phase + 1, 0, phase + 1 < phases), phase, full);
  }
  const lead = wantsGames ? gameDemand(home * teams + away).count - gameDemand(away * teams + home).count : 0;
  const swap = 2 * lead + <i32>((bits >> 16) & 1) > 0;
  home = select(demand.away, demand.home, swap);
  away = select(demand.home, demand.away, swap);
  return demand.phase;
}

/** The slots on either side of a break in a pattern, and the first, where a change of venue adds no break. */
// @inline
function besideBreaks(pattern: u64): u64 {
  const breaks = ~(pattern ^ (pattern << 1));
  return breaks | (breaks >> 1) | 1;
}

// @inline
function unlessEmpty(set: u64, otherwise: u64): u64 {
  return select(set, otherwise, set != 0);
}

/**
 * A missing game. AIMED: where it pushes out a surplus game and nobody changes venue. FITTING: where nobody changes
 * venue. TRADING: where a team changes venue beside a break. ANYWHERE: in any slot of its phase, but half of the time
 * where it pushes out a surplus game. Each falls back on a wider choice.
 */
// @inline
export function proposeMissing(kind: i32, bits: u64): void {
  const phase = pickMissing(bits);
  const word = below(bits >> 32, words);
  const all = phaseSlots[word * max(1, phases) + phase];
  const hosts = homeSlots[word * teams + home];
  const guests = ~homeSlots[word * teams + away];
  const surplus = surplusSlots[word * teams + home] | surplusSlots[word * teams + away];
  let choices = all;
  if (kind <= FITTING) choices &= hosts & guests;
  if (kind == TRADING) choices &= (~hosts & besideBreaks(hosts)) | (~guests & besideBreaks(guests));
  const aims = kind == AIMED || (kind == ANYWHERE && ((bits >> 47) & 1) != 0);
  if (aims) choices = unlessEmpty(choices & surplus, choices);
  slot = 64 * word + memberOf(unlessEmpty(choices, unlessEmpty(all, 1)), bits >> 48);
}

/** A new opponent for a team in `slot`: one already at the other venue, or any if the team is to change its own. */
// @inline
function pickOpponent(team: i32, changesVenue: bool, bits: u64): void {
  let other = below(bits, teams - 1);
  other += i32(other >= team);
  const atHome = entries[team * slots + slot] & 1;
  const ofOther = entries[other * slots + slot];
  if (!changesVenue) other = select(ofOther >> 1, other, (ofOther & 1) == atHome);
  home = select(team, other, atHome ^ i32(changesVenue));
  away = team + other - home;
}

// @inline
export function proposeAtRandom(changesVenue: bool, bits: u64): void {
  slot = below(bits, freeSlots);
  pickOpponent(below(bits >> 16, teams), changesVenue, bits >> 32);
}

/** Returns a team, and sets `slot` to one beside its breaks. */
// @inline
function pickBesideBreak(bits: u64): i32 {
  const team = below(bits >> 16, teams);
  const word = below(bits, words);
  const inSeason = ~(<u64>0) >> max(0, 64 * (word + 1) - freeSlots);
  slot = 64 * word + memberOf(besideBreaks(homeSlots[word * teams + team]) & inSeason, bits >> 48);
  return team;
}

/** A team changes venue beside one of its breaks, which moves the break or removes it. */
// @inline
export function proposeBesideBreak(bits: u64): void {
  pickOpponent(pickBesideBreak(bits), true, bits >> 32);
}

/** The same, but it keeps its opponent. */
// @inline
export function proposeFlip(bits: u64): void {
  const team = pickBesideBreak(bits);
  const entry = entries[team * slots + slot];
  home = select(entry >> 1, team, entry & 1);
  away = team + (entry >> 1) - home;
}

/** A new game for one of the listed cells. */
// @inline
export function proposeInCell(cells: Table<i32>, count: i32, bits: u64): void {
  const cell = cells[below(bits, count)];
  slot = cell >> 16;
  pickOpponent(cell & 0xffff, (bits >> 16) % 3 == 0, bits >> 32);
}

/** A new opponent in place of a surplus game. */
// @inline
export function proposeEviction(bits: u64): void {
  const demand = missing[below(bits, missingCount)];
  const team = select(demand.home, demand.away, bits >> 63 != 0);
  const word = below(bits >> 16, words);
  const choices = surplusSlots[word * teams + team];
  slot = 64 * word + memberOf(unlessEmpty(choices, 1), bits >> 48);
  pickOpponent(team, false, bits >> 32);
}

// @inline
export function proposeWish(bits: u64): void {
  const wish = wishes[wideBelow(bits, wishes.length)];
  slot = wish.slot;
  home = wish.home;
  away = wish.away;
}
