import { range, type GameCount, type GameSet } from "@roundsmith/robinx-model/internal";
import { flags, penalties, type Inputs, type Penalties } from "./compiled.js";
import { CostTables } from "./cost-tables.js";
import type { Copies, Folding } from "./folding.js";
import type { Part, Sites } from "./sites.js";

const WORD_BITS = 64;

/** Parts of equal width and values have the same id, and share their masks. */
interface KnownPart extends Part {
  readonly id: number;
}

interface Member {
  readonly counter: number;
  readonly part: KnownPart;
}

/** Turns "between min and max of these games in these slots" into the tables of `assembly/counters.ts`. */
export class CounterBuilder {
  readonly costs: CostTables;
  /** What no timetable changes. */
  readonly fixed: { hard: number; soft: number } = { hard: 0, soft: 0 };
  readonly counterRows: Inputs["counterRows"][number][] = [];
  private readonly ids: Map<string, number> = new Map();
  private readonly parts: Map<GameSet, KnownPart[]> = new Map();
  private readonly complements: Map<KnownPart, KnownPart> = new Map();
  private readonly layers: Map<string, KnownPart[]> = new Map();
  /** By site: row × slots + slot. */
  private readonly members: Member[][];

  constructor(
    private readonly sites: Sites,
    private readonly slots: number,
    private readonly folding?: Folding,
  ) {
    this.members = range(0, sites.rows * slots).map(() => []);
    this.costs = new CostTables(sites, folding);
  }

  count(term: GameCount): void {
    const { slots } = term;
    const penalty = penalties(term);
    let { min, max } = term;
    if (min > max) {
      // No count meets both bounds: the deviation is a constant, plus the distance from their middle.
      this.fixed.hard += penalty.hard * Math.ceil((min - max) / 2);
      this.fixed.soft += penalty.soft * Math.ceil((min - max) / 2);
      [min, max] = [Math.floor((min + max) / 2), Math.ceil((min + max) / 2)];
    }
    const parts = this.partsOf(term.games);
    this.atMost(penalty, max, parts, slots);
    if (min <= 0) return;
    // A rest is a value too, so every site is always filled: a least number of these is a greatest of all the others.
    const held = parts.reduce((sum, { row }) => sum + this.sites.held(row), 0);
    const others = parts.map((part) => this.complement(part));
    this.atMost(penalty, slots.length * held - min, others, slots);
  }

  /** A counter with no penalty, which is over its maximum when any of the games is in the slots. */
  watch(games: GameSet, slots: readonly number[]): number {
    return this.addCounter({ hard: 0, soft: 0 }, 0, this.partsOf(games), slots);
  }

  words(): Pick<Inputs, "wordRows" | "wordCounters"> {
    const wordRows: Inputs["wordRows"][number][] = [];
    const wordCounters: number[] = [];
    const maskTables = new Map<string, Int32Array>();
    this.members.forEach((members, site) => {
      const width = this.sites.width(Math.floor(site / this.slots));
      for (let from = 0; from === 0 || from < members.length; from += WORD_BITS) {
        const word = members.slice(from, from + WORD_BITS);
        const key = `${width}:${word.map(({ part }) => part.id).join()}`;
        const masks = maskTables.get(key) ?? masksOf(word, width);
        maskTables.set(key, masks);
        const commonestPenalty = this.commonestPenalty(word);
        wordRows.push({ site, size: word.length, firstCounter: wordCounters.length, commonestPenalty, masks });
        for (const { counter } of word) wordCounters.push(counter);
      }
    });
    return { wordRows, wordCounters };
  }

  private identify({ row, values }: Part): KnownPart {
    const key = `${this.sites.width(row)}:${values.join()}`;
    const id = this.ids.get(key) ?? this.ids.size;
    this.ids.set(key, id);
    return { row, values, id };
  }

  private partsOf(games: GameSet): KnownPart[] {
    const parts = this.parts.get(games) ?? this.sites.partsOf(games).map((part) => this.identify(part));
    this.parts.set(games, parts);
    return parts;
  }

  private complement(part: KnownPart): KnownPart {
    let others = this.complements.get(part);
    if (!others) {
      const listed = flags(this.sites.width(part.row), part.values);
      others = this.identify({ row: part.row, values: this.sites.values(part.row).filter((value) => !listed[value]) });
      this.complements.set(part, others);
    }
    return others;
  }

  private atMost(penalty: Penalties, most: number, parts: readonly KnownPart[], slots: readonly number[]): void {
    const inSlot = parts.reduce((sum, { row, values }) => sum + Math.min(values.length, this.sites.held(row)), 0);
    if (most >= slots.length * inSlot) return;
    if (most !== 0 || penalty.hard) return void this.addCounter(penalty, most, parts, slots);
    for (const { row, values } of parts) {
      for (const value of values) for (const slot of slots) this.costs.add(row, value, slot, penalty.soft);
    }
  }

  private addCounter(penalty: Penalties, most: number, parts: readonly KnownPart[], slots: readonly number[]): number {
    const counter = this.counterRows.length;
    const copies = this.folding?.copiesIn(slots);
    let sites = 0;
    const join = (member: Member, slot: number): void => {
      this.members[member.part.row * this.slots + slot].push(member);
      sites++;
    };
    for (const part of parts) {
      const member = { counter, part };
      if (!copies) for (const slot of slots) join(member, slot);
      for (const [slot, held] of copies ?? []) {
        for (const layer of this.layersOf(part, held)) join({ counter, part: layer }, slot);
      }
    }
    this.counterRows.push({ hard: penalty.hard, soft: penalty.soft, most, sites });
    return counter;
  }

  private layersOf(part: KnownPart, copies: Copies): KnownPart[] {
    const key = [part.row, part.id, ...copies].join();
    const layers =
      this.layers.get(key) ?? this.folding?.layers(part, copies).map((layer) => this.identify(layer)) ?? [];
    this.layers.set(key, layers);
    return layers;
  }

  private commonestPenalty(word: readonly Member[]): number {
    const counts = new Map<number, number>();
    for (const { counter } of word) {
      const { soft } = this.counterRows[counter];
      if (soft > 0) counts.set(soft, (counts.get(soft) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
  }
}

function masksOf(word: readonly Member[], width: number): Int32Array {
  const masks = new Int32Array(2 * width);
  word.forEach(({ part }, bit) => {
    for (const value of part.values) masks[2 * value + (bit >> 5)] |= 1 << (bit & 31);
  });
  return masks;
}
