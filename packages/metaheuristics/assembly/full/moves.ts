// The moves. Each is given the most that it may cost, prices its cheapest terms first, and stops once it is out of reach.
import { seasonBreakPrice } from "@roundsmith/evaluator/assembly/breaks";
import { cellPrice, slotPrice } from "@roundsmith/evaluator/assembly/counters";
import { NONE, firstMeeting, meetingOf, nextMeeting, separationPrice } from "@roundsmith/evaluator/assembly/meetings";
import { realTeams, separationCount, slots, teams } from "@roundsmith/evaluator/assembly/inputs";
import { entries, gameOf } from "@roundsmith/evaluator/assembly/cells";
import { costsAt, hasRareTerms } from "@roundsmith/evaluator/assembly/timetable";
import { hasPrevious, isLocked, lockCount } from "../inputs";
import { holdWeight, margin, moveWeight, rareMargin, venueMargin } from "../weights";
import { balancePrice } from "./balance";
import { lastEntries, settle, stageGame } from "./change";
import { flipPrice, repairPrice } from "./demand-prices";
import { alternates, freeSlots, isTied, nextImage, originalSlot, pricesAhead, separatesImages } from "./inputs";
import { flipObjectivePrice, repairObjectivePrice, swapHomesObjectivePrice } from "./objective-prices";

/** The breaks that a team gains by changing venue in a slot. */
// @inline
function extraBreaks(team: i32, slot: i32): i32 {
  const row = entries.from(team * slots + slot);
  const before = slot > 0 ? 2 * ((row[0] ^ row[-1]) & 1) - 1 : 0;
  return before + (slot < slots - 1 ? 2 * ((row[0] ^ row[1]) & 1) - 1 : 0);
}

/** The same for a slot and its images. Two of those that follow each other change together, and so gain no break. */
function extraBreaksWithImages(team: i32, slot: i32): i32 {
  const row = entries.from(team * slots);
  let extra = 0;
  let image = slot;
  do {
    if (image > 0 && originalSlot[image - 1] != slot) extra += 2 * ((row[image] ^ row[image - 1]) & 1) - 1;
    if (image < slots - 1 && originalSlot[image + 1] != slot) extra += 2 * ((row[image] ^ row[image + 1]) & 1) - 1;
    image = nextImage[image];
  } while (image);
  return extra;
}

/** Two teams trade venues: the price of the season's breaks. With rests it is left to the exact count. */
// @inline
function breakPrice(slot: i32, a: i32, b: i32): f64 {
  if (teams != realTeams) return 0;
  if (isTied) return seasonBreakPrice(extraBreaksWithImages(a, slot) + extraBreaksWithImages(b, slot));
  return seasonBreakPrice(extraBreaks(a, slot) + extraBreaks(b, slot));
}

/** The price of two teams trading venues, in steps away from the last whole timetable's patterns. */
// @inline
function holdPrice(slot: i32, toHome: i32, toAway: i32): f64 {
  return holdWeight * <f64>((lastEntries[toAway * slots + slot] & 1) - (lastEntries[toHome * slots + slot] & 1));
}

// @inline
function locked(team: i32, slot: i32): bool {
  return lockCount > 0 && isLocked[team * slots + slot] != 0;
}

/** What the rules that are priced only by making a move can gain. With images, SE1 is one of them. */
// @inline
function unseenMargin(): f64 {
  return separatesImages ? rareMargin + margin : rareMargin;
}

/** What the rules that are priced last can gain. Without a trade of venues, only the rare ones change. */
// @inline
function lateMargin(trades: bool): f64 {
  return (trades ? venueMargin : 0) + (hasPrevious ? 2 * moveWeight : 0) + unseenMargin();
}

/**
 * Settles a staged move that may cost `limit` under the instance's rules, of which `room` is left after those that were
 * priced ahead. `unseen` is the most that the others are expected to gain.
 */
// @inline
function conclude(limit: f64, room: f64, unseen: f64): void {
  if (!pricesAhead) settle(room + unseen, limit, moveWeight);
  else settle(room + unseenMargin(), hasRareTerms || isTied ? limit : Infinity, moveWeight);
}

// @inline
function dropSeparation(team: i32, entry: i32, slot: i32): f64 {
  return separationPrice(team, entry >> 1, meetingOf(team, entry >> 1, slot) ^ (~entry & 1), NONE);
}

// @inline
function addSeparation(home: i32, away: i32, slot: i32): f64 {
  return separationPrice(home, away, NONE, meetingOf(home, away, slot));
}

// @inline
function flipCountersPrice(slot: i32, home: i32, away: i32): f64 {
  const game = home * teams + away;
  const back = away * teams + home;
  const ofSlot = costsAt(slot)[game] - costsAt(slot)[back] + slotPrice(slot, back, 0, game, 0);
  const ofHome = cellPrice(home * slots + slot, 2 * away, 2 * away + 1);
  return ofSlot + ofHome + cellPrice(away * slots + slot, 2 * home + 1, 2 * home);
}

/** Plays home–away in the slot that holds away–home. */
function tryFlip(slot: i32, home: i32, away: i32, limit: f64): void {
  const game = home * teams + away;
  const back = away * teams + home;
  let room = limit - flipPrice(back, game) - balancePrice(home, away) - holdPrice(slot, home, away);
  const forRules = room;
  room -= flipObjectivePrice(slot, home, away);
  const breaks = breakPrice(slot, home, away);
  if (room - breaks < -2 * margin) return;
  if (pricesAhead) {
    room -= flipCountersPrice(slot, home, away);
    if (alternates) room -= separationPrice(home, away, meetingOf(away, home, slot), meetingOf(home, away, slot));
    if (room - breaks < -lateMargin(true)) return;
  }
  stageGame(slot, home, away);
  conclude(forRules, room, 2 * margin);
}

/** Plays home–away in a slot where they have other opponents, who then meet each other. */
// @inline
function tryRepair(slot: i32, home: i32, away: i32, coin: i32, limit: f64): void {
  const homeCell = home * slots + slot;
  const awayCell = away * slots + slot;
  const ofHome = entries[homeCell];
  const ofAway = entries[awayCell];
  // The teams left over keep their venues where they can.
  const firstHosts = (ofHome ^ ofAway) & 1 ? ofAway & 1 : coin;
  const home2 = select(ofHome, ofAway, firstHosts) >> 1;
  const away2 = select(ofAway, ofHome, firstHosts) >> 1;
  const out1 = gameOf(home, ofHome);
  const out2 = gameOf(away, ofAway);
  const in1 = home * teams + away;
  const in2 = home2 * teams + away2;

  let room = limit - repairPrice(slot, out1, out2, in1, in2);
  let breaks: f64 = 0;
  const trades = bool((~ofHome | ofAway) & 1);
  if (trades) {
    const toHome = ofHome & 1 ? home2 : home;
    const toAway = ofAway & 1 ? away : away2;
    room -= balancePrice(toHome, toAway) + holdPrice(slot, toHome, toAway);
    breaks = breakPrice(slot, toHome, toAway);
  }
  const forRules = room;
  room -= repairObjectivePrice(slot, home, away, home2, away2);
  if (room - breaks < -margin) return;

  if (pricesAhead) {
    const late = lateMargin(trades);
    const costs = costsAt(slot);
    room -= costs[in1] + costs[in2] - costs[out1] - costs[out2];
    room -= cellPrice(homeCell, ofHome, 2 * away + 1) + cellPrice(awayCell, ofAway, 2 * home);
    if (room - breaks < -margin) return;
    room -= cellPrice(home2 * slots + slot, entries[home2 * slots + slot], 2 * away2 + 1);
    room -= cellPrice(away2 * slots + slot, entries[away2 * slots + slot], 2 * home2);
    room -= slotPrice(slot, out1, out2, in1, in2);
    if (separationCount && !isTied) {
      if (room - breaks < -margin - late) return;
      room -= addSeparation(home, away, slot) + addSeparation(home2, away2, slot);
      room -= dropSeparation(home, ofHome, slot) + dropSeparation(away, ofAway, slot);
    }
    if (room - breaks < -late) return;
  }
  stageGame(slot, home, away);
  stageGame(slot, home2, away2);
  conclude(forRules, room, margin);
}

// @inline
export function tryGame(slot: i32, home: i32, away: i32, coin: i32, limit: f64): void {
  if (locked(home, slot) || locked(away, slot)) return;
  const entry = entries[home * slots + slot];
  if (entry >> 1 != away) tryRepair(slot, home, away, coin, limit);
  else if (!(entry & 1)) tryFlip(slot, home, away, limit);
}

/** Flips a team's game and a return game together: this changes venues and keeps every game. */
export function trySwapHomes(slot: i32, team: i32, coin: i32, limit: f64): void {
  const entry = entries[team * slots + slot];
  const home = entry & 1 ? team : entry >> 1;
  const away = team + (entry >> 1) - home;
  let meeting = NONE;
  for (let next = firstMeeting(home, away); next != NONE; next = nextMeeting(home, away, next)) {
    if ((next & 1) != i32(home > away) && (meeting == NONE || coin)) meeting = next;
  }
  const other = meeting >> 1;
  if (meeting == NONE || other >= freeSlots || locked(home, slot) || locked(home, other)) return;
  limit -= holdPrice(slot, away, home) + holdPrice(other, home, away);
  // The two flips are priced apart, so this is only an estimate.
  const objective = swapHomesObjectivePrice(slot, other, home, away);
  let estimate = objective + breakPrice(slot, home, away) + breakPrice(other, home, away);
  if (estimate > limit + margin) return;
  if (pricesAhead) estimate += flipCountersPrice(slot, away, home) + flipCountersPrice(other, home, away);
  if (estimate > limit + margin) return;
  stageGame(slot, away, home);
  stageGame(other, home, away);
  settle(limit - objective + margin, limit, moveWeight);
}
