import type { Constraint } from "@roundsmith/robinx-model";
import { flags, gameOf, penalties, range, type Shape, type Tables } from "./model.js";

const WORD_BITS = 64;

/** The literals of one team, or the games of a slot, that a counter counts. Equal sets share their masks. */
export interface ValueSet {
  readonly id: number;
  /** Undefined for a set of games. */
  readonly team: number | undefined;
  readonly values: readonly number[];
}

interface Member {
  readonly counter: number;
  readonly set: ValueSet;
}

type Bounded = Extract<Constraint, { max: number }>;

/** Turns "between min and max of these values in these slots" into the tables of `assembly/counters.ts`. */
export class CounterBuilder {
  private readonly sets: Map<string, ValueSet> = new Map();
  private readonly complements: Map<ValueSet, ValueSet> = new Map();
  /** For each counter: hard penalty, soft penalty, maximum, number of sites. */
  private readonly counterRows: number[] = [];
  /** For each site: first every cell, then every slot. */
  private readonly members: Member[][];
  private readonly slotCosts: (Float64Array | undefined)[];
  private fixedHard: number = 0;
  private fixedSoft: number = 0;

  constructor(private readonly shape: Shape) {
    this.members = range((shape.teams + 1) * shape.slots).map(() => []);
    this.slotCosts = range(shape.slots).map(() => undefined);
  }

  valueSet(team: number | undefined, listed: readonly number[]): ValueSet {
    const values = [...new Set(listed)];
    const key = `${team}:${values.join()}`;
    const set = this.sets.get(key) ?? { id: this.sets.size, team, values };
    this.sets.set(key, set);
    return set;
  }

  addCost(slot: number, game: number, cost: number): void {
    (this.slotCosts[slot] ??= new Float64Array(this.shape.teams ** 2))[game] += cost;
  }

  count(constraint: Bounded, set: ValueSet, slots: readonly number[]): void {
    let { min, max } = constraint;
    if (min > max) {
      // No count meets both bounds: the deviation is a constant, plus the distance from their middle.
      const [hard, soft] = penalties(constraint);
      this.fixedHard += hard * Math.ceil((min - max) / 2);
      this.fixedSoft += soft * Math.ceil((min - max) / 2);
      [min, max] = [Math.floor((min + max) / 2), Math.ceil((min + max) / 2)];
    }
    this.atMost(constraint, max, set, slots);
    // Every site is always filled, so a least number of these values is a greatest number of all the others.
    if (min > 0) this.atMost(constraint, slots.length * this.valuesInSlot(set) - min, this.complement(set), slots);
  }

  private valuesInSlot(set: ValueSet): number {
    return set.team === undefined ? this.shape.teams / 2 : 1;
  }

  private complement(set: ValueSet): ValueSet {
    const known = this.complements.get(set);
    if (known) return known;
    const { teams } = this.shape;
    const listed = flags(set.team === undefined ? teams * teams : 2 * teams, set.values);
    const possible = (value: number): boolean =>
      set.team === undefined ? value % (teams + 1) !== 0 : value >> 1 !== set.team;
    const values = range(listed.length).filter((value) => !listed[value] && possible(value));
    const others = this.valueSet(set.team, values);
    this.complements.set(set, others);
    return others;
  }

  private atMost(constraint: Constraint, max: number, set: ValueSet, slots: readonly number[]): void {
    const { teams, slots: slotCount } = this.shape;
    if (max >= slots.length * Math.min(set.values.length, this.valuesInSlot(set))) return;
    if (max === 0 && !constraint.hard) {
      for (const value of set.values) {
        const game = set.team === undefined ? value : gameOf(teams, set.team, value);
        for (const slot of slots) this.addCost(slot, game, constraint.penalty);
      }
      return;
    }
    const member = { counter: this.counterRows.length / 4, set };
    this.counterRows.push(...penalties(constraint), max, slots.length);
    for (const slot of slots) this.members[(set.team ?? teams) * slotCount + slot].push(member);
  }

  private commonestPenalty(word: readonly Member[]): number {
    const counts = new Map<number, number>();
    for (const { counter } of word) {
      const soft = this.counterRows[4 * counter + 1];
      if (soft > 0) counts.set(soft, (counts.get(soft) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
  }

  private words(): Tables {
    const { teams, slots } = this.shape;
    /** For each word: site, start in `wordMasks`, start in `wordCounters`, size, commonest soft penalty. */
    const rows: number[] = [];
    const counters: number[] = [];
    const maskTables = new Map<string, { start: number; word: Member[] }>();
    let maskCount = 0;
    this.members.forEach((members, site) => {
      const values = site < teams * slots ? 2 * teams : teams * teams;
      for (let from = 0; from === 0 || from < members.length; from += WORD_BITS) {
        const word = members.slice(from, from + WORD_BITS);
        const key = `${values}:${word.map(({ set }) => set.id).join()}`;
        let masks = maskTables.get(key);
        if (!masks) {
          maskTables.set(key, (masks = { start: maskCount, word }));
          maskCount += values;
        }
        rows.push(site, masks.start, counters.length, word.length, this.commonestPenalty(word));
        for (const { counter } of word) counters.push(counter);
      }
    });
    const wordMasks = new Int32Array(2 * maskCount);
    for (const { start, word } of maskTables.values()) {
      word.forEach(({ set }, bit) => {
        for (const value of set.values) wordMasks[2 * (start + value) + (bit >> 5)] |= 1 << (bit & 31);
      });
    }
    const wordRows = Int32Array.from(rows);
    return { wordCount: rows.length / 5, wordRows, wordCounters: Int32Array.from(counters), wordMasks };
  }

  /** One table of games' costs for each slot that has any. The others share the first, which is all zeros. */
  private costs(): Tables {
    const games = this.shape.teams ** 2;
    const costs = new Float64Array(games * (1 + this.slotCosts.filter(Boolean).length));
    let end = 0;
    const costStart = Int32Array.from(this.slotCosts, (table) => {
      if (!table) return 0;
      costs.set(table, (end += games));
      return end;
    });
    return { costs, costStart };
  }

  tables(): Tables {
    const { fixedHard, fixedSoft } = this;
    const counters = { counterCount: this.counterRows.length / 4, counterRows: Int32Array.from(this.counterRows) };
    return { fixedHard, fixedSoft, ...counters, ...this.words(), ...this.costs() };
  }
}
