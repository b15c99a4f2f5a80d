// BR1, BR2 and the objective BM, as tallies of breaks. A tally of every break in the season is kept apart from the
// rest, which each cell lists.
import { Table, allocate, table, unset } from "./memory";
import { cellTallies, cellTallyStart, seasonTallyCount, slots, tallyCount, tallyRows, teams } from "./model";
import { Rule, outside } from "./totals";

/** Venues are bits, so that a rule's mode (H, A or HA) is a mask of them. */
export const REST = 0;
export const AWAY = 1;
export const HOME = 2;

@unmanaged
export class Tally extends Rule {
  count: i32;
  least: i32;
  most: i32;

  @inline
  change(by: i32): i32 {
    return outside(this.count + by, this.least, this.most) - this.deviation;
  }

  @inline
  add(by: i32): void {
    this.deviate(this.change(by));
    this.count += by;
  }
}

export let tallies = unset<Table<Tally>>();
export let venues = unset<Table<u8>>();
/** The venue of the break in each cell, or REST where there is none. */
export let breaks = unset<Table<u8>>();

/** What `extra` more breaks would cost under the rules that count all of them. */
// @inline
export function seasonBreakPrice(extra: i32): f64 {
  let sum: f64 = 0;
  for (let i = 0; i < seasonTallyCount; i++) sum += tallies[i].weight * <f64>tallies[i].change(extra);
  return sum;
}

// @inline
function setBreak(cell: i32, to: i32): i32 {
  const from = <i32>breaks[cell];
  breaks[cell] = <u8>to;
  for (let i = cellTallyStart[cell], end = cellTallyStart[cell + 1]; i < end; i++) {
    const entry = cellTallies[i];
    tallies[entry >> 2].add(i32((entry & to) != 0) - i32((entry & from) != 0));
  }
  return i32(to != REST) - i32(from != REST);
}

/** A break is two successive games at one venue, also across a rest. It belongs to the second. */
export function updateBreaks(team: i32, slot: i32): void {
  const row = venues.from(team * slots);
  let before = slot - 1;
  while (before >= 0 && row[before] == REST) before--;
  let after = slot + 1;
  while (after < slots && row[after] == REST) after++;

  const previous = before < 0 ? REST : <i32>row[before];
  const venue = <i32>row[slot];
  let extra = setBreak(team * slots + slot, previous & venue);
  if (after < slots) extra += setBreak(team * slots + after, (venue == REST ? previous : venue) & row[after]);
  for (let i = 0; i < seasonTallyCount; i++) tallies[i].add(extra);
}

export function initBreaks(): void {
  venues = table<u8>(teams * slots);
  breaks = table<u8>(teams * slots);
  tallies = table<Tally>(tallyCount);
  for (let id = 0; id < tallyCount; id++) {
    const row = tallyRows.from(4 * id);
    const tally = changetype<Tally>(allocate(<i32>offsetof<Tally>()));
    tally.setPenalties(row[0], row[1]);
    tally.least = row[2];
    tally.most = row[3];
    tally.add(0);
    tallies[id] = tally;
  }
}
