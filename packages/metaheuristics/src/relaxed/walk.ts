import type { MoveStatistics, Score, SearchContext } from "@roundsmith/evaluator";
import { entriesOf, loadInputs, startKernel, timetableOf, type Shape } from "@roundsmith/evaluator/internal/kernel";
import type { Timetable } from "@roundsmith/robinx-model";
import { INPUTS, KERNEL, type Exports } from "../generated/kernel.js";
import type { SharedInputs } from "./inputs.js";
import { measure, type Measures } from "./measure.js";
import type { Tuning } from "./settings.js";
import type { Kind, Mix, Settings } from "./tuning.js";

/** A timetable with no surplus game, and its score under the rules. */
export interface Scored extends Score {
  /** The demands that it falls short of. It is whole where there are none. */
  readonly missing: number;
  /** In a re-plan, the games that are not where they were. */
  readonly moved: number;
  readonly entries: Int32Array;
}

interface Swap {
  /** The attempts that are due. */
  credit: number;
  success: number;
}

type Global = { [Name in keyof Exports]: Exports[Name] extends { value: number } ? Name : never }[keyof Exports];

/** A walk over timetables in which games may be missing or doubled: the WebAssembly kernel, as a plan sees it. */
export abstract class Walk<Own extends Settings = Settings> {
  readonly measures: Measures;
  /** The proposals between two updates of the weights. */
  abstract readonly batch: number;
  /** The faults now: the games that are missing, or the demands that are not met. */
  abstract readonly faults: number;
  /** The proposals that are not aimed at anything. */
  protected abstract readonly unaimed: Mix;
  protected readonly kernel: Exports;
  private readonly inbox: number;
  private readonly swaps: Map<Kind, Swap> = new Map();
  private readonly kinds: Set<Kind> = new Set();
  private mix: Mix | undefined;

  protected constructor(
    readonly context: SearchContext,
    readonly tuning: Tuning,
    protected readonly shape: Shape,
    inputs: SharedInputs,
    folds?: boolean,
  ) {
    const { instance, random } = context;
    this.measures = measure(instance);
    const kernel = (this.kernel = startKernel<Exports>(KERNEL, instance, shape, folds));
    loadInputs(kernel, INPUTS, inputs);
    this.set(tuning.decay);
    kernel.initWalk();
    kernel.seedRandom(random.int(2 ** 32), random.int(2 ** 32));
    this.inbox = kernel.allocate(4 * shape.teams * shape.slots);
  }

  /** Makes one batch of proposals. */
  abstract propose(settings: Own, proposals: number): void;

  /** Goes to the timetable at an address in the kernel. */
  protected abstract load(address: number): void;

  /** A copy of the timetable as it is now, whole or not. */
  snapshot(): Int32Array {
    return this.view(this.kernel.entries.value).slice();
  }

  /** The cost of the hard rules now. */
  get infeasibility(): number {
    return this.kernel.hardCost.value;
  }

  /** What the present faults cost by the Lagrangian prices and the pressures that they have gathered. */
  get gatheredPrice(): number {
    return this.kernel.gatheredPrice();
  }

  /** A copy of those prices and pressures, which another walk of the same form can take over. */
  get learnt(): Float64Array {
    const { kernel } = this;
    kernel.saveLearnt();
    return new Float64Array(kernel.memory.buffer, kernel.learnt.value >>> 0, kernel.learntCount.value).slice();
  }

  set learnt(values: Float64Array) {
    new Float64Array(this.kernel.memory.buffer, this.kernel.learnt.value >>> 0).set(values);
    this.kernel.loadLearnt();
  }

  /** The cost of the soft rules now. */
  get objective(): number {
    return this.kernel.softCost.value;
  }

  /** How often the walk has been at a timetable with no surplus that was no further from feasible than its best. */
  get visits(): number {
    return this.kernel.visits.value;
  }

  /** The best timetable since `startFrom` or `forgetBest`. Its entries are a view, valid until the next move. */
  get best(): Scored {
    const { bestMissing, bestHard, bestSoft, bestMoved, bestEntries } = this.kernel;
    const entries = this.view(bestEntries.value);
    const [infeasibility, objective] = [bestHard.value, bestSoft.value];
    return { missing: bestMissing.value, infeasibility, objective, moved: bestMoved.value, entries };
  }

  /** By kind of proposal. */
  get moves(): [string, MoveStatistics][] {
    return [...this.kinds].map((kind) => {
      const [proposed, accepted, improved] = this.countsOf(kind);
      return [kind.toLowerCase().replaceAll("_", "-"), { proposed, accepted, improved }];
    });
  }

  forgetBest(): void {
    this.kernel.forgetBest();
  }

  /** Goes to any timetable. The weights keep what they have learnt. */
  moveTo(entries: Int32Array): void {
    this.view(this.inbox).set(entries);
    this.kernel.countLoaded();
    this.load(this.inbox);
  }

  /** Goes to a timetable, and forgets the best. */
  startFrom(entries: Int32Array): void {
    this.forgetBest();
    this.moveTo(entries);
  }

  /** Drops the Lagrangian prices and the pressures, which grow without end under patterns that can't be played. */
  forgetWeights(): void {
    this.kernel.forgetWeights();
  }

  entriesOf(timetable: Timetable): Int32Array {
    return entriesOf(this.shape, timetable);
  }

  timetableOf(entries: Int32Array): Timetable {
    return timetableOf(this.shape, entries);
  }

  protected set(values: Readonly<Partial<Record<Global, number>>>): void {
    for (const name in values) this.kernel[name as Global].value = values[name as Global] ?? 0;
  }

  /** Passes on the settings that both walks have. */
  protected weigh(settings: Settings): void {
    const { kernel } = this;
    const { parts, margin, movedGame } = this.tuning;
    const { temperature } = settings;
    const game = settings.game * temperature;
    const mix = parts.aim ? settings.mix : this.unaimed;
    if (mix !== this.mix) this.useMix(mix);
    kernel.temperature.value = temperature;
    kernel.gameWeight.value = game;
    kernel.hardWeight.value = game * settings.hard;
    kernel.hardRise.value = parts.pressure ? settings.hardRise : 0;
    kernel.gameRise.value = parts.pressure ? settings.gameRise : 0;
    kernel.hardBreakWeight.value = temperature * settings.hardBreak;
    kernel.leastMargin.value = temperature * margin;
    kernel.multiplierRate.value = parts.prices ? temperature * settings.multiplierRate : 0;
    kernel.moveWeight.value = Math.min(
      temperature * movedGame.inTemperatures,
      this.measures.finestCost * movedGame.inFinestCosts,
    );
  }

  /** Spends some of the proposals on each kind of swap, more as it succeeds more. Returns those that are left. */
  protected swap(
    attempts: readonly (readonly [Kind, () => unknown])[],
    { swaps }: Settings,
    proposals: number,
  ): number {
    const { parts, swapRate } = this.tuning;
    const least = swaps * Math.min(1, swapRate.cheapCells / this.measures.cells) ** 2;
    let left = proposals;
    for (const [kind, attempt] of swaps > 0 && parts.swaps ? attempts : []) {
      const swap = this.swaps.get(kind) ?? { credit: 0, success: 0.01 };
      this.swaps.set(kind, swap);
      this.kinds.add(kind);
      swap.credit += (proposals / 2000) * (least + swapRate.gain * Math.sqrt(swap.success));
      for (; swap.credit >= 1 && left > 0; swap.credit--, left--) {
        const counts = this.countsOf(kind);
        const before = counts[1];
        this.kernel.countProposed(this.kernel[kind].value);
        attempt();
        swap.success += (counts[1] - before - swap.success) / swapRate.memory;
      }
    }
    return left;
  }

  private useMix(mix: Mix): void {
    const { kernel } = this;
    const kinds = Object.entries(mix).flatMap(([name, share]) =>
      new Array<number>(Math.round(share)).fill(kernel[name as Kind].value),
    );
    const table = new Int32Array(kernel.memory.buffer, kernel.mix.value >>> 0, 256);
    for (const i of table.keys()) table[i] = kinds[Math.floor(((i + 0.5) * kinds.length) / table.length)];
    for (const kind of Object.keys({ ...this.unaimed, ...mix })) this.kinds.add(kind as Kind);
    this.mix = mix;
  }

  private countsOf(kind: Kind): Float64Array {
    const { kernel } = this;
    return new Float64Array(kernel.memory.buffer, (kernel.kindCounts.value >>> 0) + 24 * kernel[kind].value, 3);
  }

  private view(address: number): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, address >>> 0, this.shape.teams * this.shape.slots);
  }
}
