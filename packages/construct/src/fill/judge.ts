// What a pattern set will cost in opponents, without filling it.
import type { Game, Instance } from "@roundsmith/robinx-model";
import { expand, meetingsOf, range } from "@roundsmith/robinx-model/internal";
import type { OpenSlots } from "../patterns/open-slots.js";
import { HOME, type PatternSet } from "../patterns/pattern-set.js";
import { venuesOf } from "../patterns/venue-rules.js";
import { Cover, NEEDS } from "./cover.js";

/** The places of the two teams' slots among an option's needs. */
const HOSTS = 1;
const VISITS = 2;
/** The sweeps between two looks at the estimate. */
const LOOK = 4;
const OVERSHOOT = 0.6;
/** The odds of a game are an estimate, so none is ruled out by them. */
const LEAST_ODDS = 1e-4;

/** A hard rule that asks for at least, or else at most, `count` of some options. */
interface Bound {
  readonly options: readonly number[];
  readonly count: number;
  readonly isLeast: boolean;
}

/** The hard rules that patterns can leave no way to meet: a GA1's minimum, and a limit on opponents within one slot. */
function boundsOf(instance: Instance, optionsAt: (game: Game) => readonly number[]): Bound[] {
  return instance.constraints.flatMap((rule) =>
    (rule.hard ? expand(instance, rule) : []).flatMap((term) => {
      if (term.type !== "games") return [];
      const { games, slots, min, max } = term;
      const isLeast = rule.type === "GA1" && min > 0;
      const isMost = rule.type === "CA4" && max > 0 && slots.length === 1 && !venuesOf(instance, games);
      if (!isLeast && !isMost) return [];
      const options = meetingsOf(instance, games).flatMap((game) =>
        slots.flatMap((slot) => optionsAt({ ...game, slot })),
      );
      return [{ options, count: isLeast ? min : max, isLeast }];
    }),
  );
}

export interface Verdict {
  /** Minus the logarithm of the summed odds of all the set's timetables. It is a lower bound that rises with the sweeps. */
  readonly energy: number;
  /** By need, and then by bound: the factors of the scaling, from which a similar set is judged sooner. */
  readonly factors: Float64Array;
}

/**
 * Counts a set's timetables, each weighted by the odds of its games, by scaling the shares of the options that fit until
 * every need is met once. A need may stay unmet at a price, so that a set that can't be played still has an energy, which
 * tells how far off it is. It is for leagues in which no team rests.
 */
export class Judge {
  /** The work done so far, in options times passes. */
  work: number = 0;
  private readonly cover: Cover;
  private readonly odds: Float64Array;
  private readonly bounds: Bound[];
  private readonly needs: number;
  /** The odds of leaving a need unmet. */
  private readonly slack: number;
  /** The options that fit the present set: their needs, by kind of need, and their shares. */
  private readonly fitting: Int32Array[];
  private readonly shares: Float64Array;
  /** By option: its place among those, or −1. */
  private readonly places: Int32Array;
  private count: number = 0;
  /** The needs of each kind. A team's slot is of one kind at home, and of another away. */
  private readonly kinds: Int32Array[];
  private readonly kindOf: Uint8Array;
  private readonly cells: { need: number; team: number; slot: number }[];
  private readonly sums: Float64Array;
  private readonly changes: Float64Array;

  /** `unmet` is the energy of a need that is not met. */
  constructor(
    instance: Instance,
    private readonly patterns: PatternSet,
    open: OpenSlots,
    gameOdds: Float64Array,
    unmet: number,
  ) {
    const { league, teams } = patterns;
    const slots = instance.slots.length;
    const cover = (this.cover = new Cover(league, {
      penalty: (home, away, slot) => (open.has(home, away, slot) ? 0 : Infinity),
      plays: () => true,
    }));
    const options = cover.penalties.length;
    const byGame = new Map<number, number[]>();
    this.odds = Float64Array.from(range(0, options), (option) =>
      cover.gamesOf(option).reduce((odds, { home, away, slot }) => {
        const at = (home * teams + away) * slots + slot;
        byGame.set(at, [...(byGame.get(at) ?? []), option]);
        return odds * Math.max(LEAST_ODDS, slots * gameOdds[at]);
      }, 1),
    );
    this.bounds = boundsOf(instance, ({ home, away, slot }) => byGame.get((home * teams + away) * slots + slot) ?? []);
    this.needs = cover.required.length;
    this.cells = cover.required.flatMap((need) => {
      const subject = cover.subject(need);
      return "slot" in subject ? [{ need, team: subject.team, slot: subject.slot }] : [];
    });
    const meetings = Int32Array.from(cover.meetings.keys());
    const legs = meetings.map((meeting) => meeting + meetings.length + this.cells.length);
    const half = this.cells.length / 2;
    this.kinds = [meetings, new Int32Array(half), new Int32Array(half), legs].slice(0, cover.width);
    this.kindOf = new Uint8Array(this.needs);
    this.slack = Math.exp(-unmet);
    this.fitting = range(0, cover.width).map(() => new Int32Array(options));
    this.shares = new Float64Array(options);
    this.places = new Int32Array(options);
    this.sums = new Float64Array(this.needs);
    this.changes = new Float64Array(this.needs);
  }

  /** Judges the present patterns, starting from the verdict on a similar set. Gives up once the energy is over `bar`. */
  judge(sweeps: number, similar?: Verdict, bar: number = Infinity): Verdict | undefined {
    const factors = similar?.factors.slice() ?? new Float64Array(this.needs + this.bounds.length).fill(1);
    this.load(factors);
    for (let sweep = 1; ; sweep++) {
      this.sweep(factors);
      if (sweep % LOOK !== 0) continue;
      const energy = this.energy(factors);
      if (!(energy <= bar)) return undefined;
      if (sweep >= sweeps) return { energy, factors };
    }
  }

  private load(factors: Float64Array): void {
    const { cover, patterns, fitting, shares, places, odds } = this;
    const { needsOf, width } = cover;
    const { kindOf, kinds } = this;
    const ends = [0, 0, 0];
    for (const { need, team, slot } of this.cells) {
      const kind = (kindOf[need] = patterns.has(team, HOME, slot) ? HOSTS : VISITS);
      kinds[kind][ends[kind]++] = need;
    }
    let count = 0;
    for (let option = 0; option < places.length; option++) {
      const at = option * NEEDS;
      places[option] = -1;
      if (kindOf[needsOf[at + HOSTS]] !== HOSTS || kindOf[needsOf[at + VISITS]] !== VISITS) continue;
      let share = odds[option];
      for (let kind = 0; kind < width; kind++) share *= factors[(fitting[kind][count] = needsOf[at + kind])];
      shares[count] = share;
      places[option] = count++;
    }
    this.count = count;
    this.bounds.forEach(({ options }, i) => {
      for (const option of options) if (places[option] >= 0) shares[places[option]] *= factors[this.needs + i];
    });
    this.work += places.length;
  }

  /** Scales the shares of each need, with its slack, to a sum of 1, and those of each bound to within it. */
  private sweep(factors: Float64Array): void {
    const { shares, sums, changes, count, slack, places, kinds, fitting } = this;
    sums.fill(0);
    const first = this.fitting[0];
    for (let i = 0; i < count; i++) sums[first[i]] += shares[i];
    for (let kind = 0; kind < kinds.length; kind++) {
      const needs = kinds[kind];
      for (let i = 0; i < needs.length; i++) {
        const need = needs[i];
        const change = 1 / (sums[need] + slack * factors[need]);
        // Overshooting makes up for the other kinds of need, which will undo part of the change.
        factors[need] *= changes[need] =
          change > 0.7 && change < 1.4 ? change + OVERSHOOT * (change - 1) * change : change;
      }
      const own = fitting[kind];
      const next = fitting[(kind + 1) % kinds.length];
      if (kind + 1 < kinds.length) for (let i = 0; i < count; i++) sums[next[i]] += shares[i] *= changes[own[i]];
      else for (let i = 0; i < count; i++) shares[i] *= changes[own[i]];
    }
    this.bounds.forEach(({ options, count: bound, isLeast }, i) => {
      let sum = 1e-100;
      for (const option of options) if (places[option] >= 0) sum += shares[places[option]];
      const before = factors[this.needs + i];
      const [lowest, highest] = isLeast ? [1, slack ** -kinds.length] : [slack ** kinds.length, 1];
      const factor = (factors[this.needs + i] = Math.min(highest, Math.max(lowest, (before * bound) / sum)));
      for (const option of options) if (places[option] >= 0) shares[places[option]] *= factor / before;
    });
    this.work += count * (this.kinds.length + 1);
  }

  private energy(factors: Float64Array): number {
    let energy = 0;
    for (let i = 0; i < this.count; i++) energy -= this.shares[i];
    for (let need = 0; need < this.needs; need++) energy += Math.log(factors[need]) - this.slack * factors[need];
    return this.bounds.reduce((sum, { count }, i) => sum + count * Math.log(factors[this.needs + i]), energy);
  }
}
