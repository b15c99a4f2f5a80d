// Where the first leg decides the others, a search changes a slot and its repeats together. Its kernel can then count
// every game at the first leg's site, and so price a move by that site alone.
import type { RoundRobin } from "@roundsmith/robinx-model/internal";
import type { Part } from "./sites.js";

/** How often some slots hold the games of one slot of the first leg: as they are, and with the venues swapped. */
export type Copies = readonly [same: number, swapped: number];

/** Maps the sites of full slots onto those of the first leg. */
export class Folding {
  constructor(
    private readonly league: RoundRobin,
    private readonly teams: number,
  ) {}

  /** The value and the slot of the first leg that decide a value in a slot. */
  original(row: number, value: number, slot: number): [value: number, slot: number] {
    const earlier = this.league.previousSlot(slot);
    return earlier === undefined ? [value, slot] : this.original(row, this.swapped(row, value), earlier);
  }

  /** By slot of the first leg. */
  copiesIn(slots: readonly number[]): Map<number, Copies> {
    const copies = new Map<number, Copies>();
    for (const slot of slots) {
      const first = this.league.original({ home: 0, away: 1, slot });
      const [same, swapped] = copies.get(first.slot) ?? [0, 0];
      copies.set(first.slot, first.home === 0 ? [same + 1, swapped] : [same, swapped + 1]);
    }
    return copies;
  }

  /** A site counts a value once for each of its parts, so a value that counts in k of the copies is in k of these. */
  layers({ row, values }: Part, [same, swapped]: Copies): Part[] {
    const times = new Map(values.map((value) => [value, same]));
    for (const value of values.map((own) => this.swapped(row, own)))
      times.set(value, (times.get(value) ?? 0) + swapped);
    return Array.from({ length: same + swapped }, (_, layer) => ({
      row,
      values: [...times].flatMap(([value, count]) => (count > layer ? [value] : [])),
    })).filter((part) => part.values.length > 0);
  }

  private swapped(row: number, value: number): number {
    const { teams } = this;
    return row < teams ? value ^ 1 : (value % teams) * teams + Math.floor(value / teams);
  }
}
