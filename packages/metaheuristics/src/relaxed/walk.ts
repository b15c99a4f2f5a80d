import type { Score, SearchContext } from "@roundsmith/evaluator";
import { literalsOf, loadTables, shapeOf, startKernel, timetableOf } from "@roundsmith/evaluator/internal/kernel";
import type { Shape } from "@roundsmith/evaluator/internal/kernel";
import type { Timetable } from "@roundsmith/robinx-model";
import { KERNEL } from "../generated/kernel.js";
import { compileFormat, demandsOf } from "./format.js";
import type { WalkKernel } from "./kernel.js";
import { measure, type Measures } from "./measure.js";
import { MIX, PRESSURE, SWAPS, WEIGHTS, type Climate, type Mix } from "./tuning.js";

/** A whole timetable and its score. */
export interface Found extends Score {
  /** In a re-plan, the games that are not where they were. */
  readonly moved: number;
  readonly literals: Int32Array;
}

interface Swap {
  readonly attempt: () => void;
  /** The attempts that are due. */
  credit: number;
  success: number;
}

/** 256 kinds of proposal, each as often as `MIX` says. */
function mixTable(mix: Mix): Int32Array {
  const kinds = Object.values(mix).flatMap((share, kind) => new Array<number>(Math.round(share)).fill(kind));
  return Int32Array.from({ length: 256 }, (_, i) => kinds[Math.floor(((i + 0.5) * kinds.length) / 256)]);
}

/** A walk over relaxed timetables: the WebAssembly kernel, as the stages see it. */
export class Walk {
  readonly measures: Measures;
  private readonly kernel: WalkKernel;
  private readonly shape: Shape;
  private readonly inbox: number;
  /** 2 where a game is wanted both as such and as its pair's meeting in a phase, and otherwise 1. */
  private readonly demandKinds: number;
  private readonly halfAtHome: boolean;
  private readonly swaps: readonly Swap[];
  private mix: Mix = MIX;

  constructor(context: SearchContext) {
    const { instance, random } = context;
    const { wantsGames, phases } = demandsOf(instance);
    this.demandKinds = wantsGames + Math.min(1, phases);
    this.halfAtHome = wantsGames === 1 && instance.roundRobins % 2 === 0;
    this.shape = shapeOf(instance);
    this.measures = measure(instance);
    const kernel = (this.kernel = startKernel<WalkKernel>(KERNEL, instance));
    loadTables(kernel, { ...compileFormat(context), ...PRESSURE, mix: mixTable(this.mix) });
    kernel.initWalk();
    kernel.seedRandom(random.int(2 ** 32), random.int(2 ** 32));
    this.inbox = kernel.allocate(4 * this.shape.teams * this.shape.slots);
    this.swaps = [kernel.trySwapTeams, kernel.trySwapRounds].map((attempt) => ({ attempt, credit: 0, success: 0.01 }));
    this.startFrom(this.literalsOf(context.start));
  }

  /** A copy of the timetable as it is now, whole or not. */
  snapshot(): Int32Array {
    return this.view(this.kernel.literals.value).slice();
  }

  /** The games that are missing now. */
  get missing(): number {
    return this.kernel.missingCount.value / this.demandKinds;
  }

  /** The cost of the hard rules now. */
  get infeasibility(): number {
    return this.kernel.hardCost.value;
  }

  /** How often the walk has been at a whole timetable that was no more infeasible than its best. */
  get visits(): number {
    return this.kernel.visits.value;
  }

  /** The best whole timetable since `startFrom` or `forgetBest`. Its literals are a view, valid until the next move. */
  get best(): Found {
    const { bestHard, bestSoft, bestMoved, bestLiterals } = this.kernel;
    const literals = this.view(bestLiterals.value);
    return { infeasibility: bestHard.value, objective: bestSoft.value, moved: bestMoved.value, literals };
  }

  forgetBest(): void {
    this.kernel.forgetBest();
  }

  /** Goes to any timetable. The weights keep what they have learnt. */
  moveTo(literals: Int32Array): void {
    this.view(this.inbox).set(literals);
    this.kernel.load(this.inbox);
  }

  /** Goes to a whole timetable, which becomes the best. */
  startFrom(literals: Int32Array): void {
    this.forgetBest();
    this.moveTo(literals);
  }

  /** Drops the Lagrangian prices and the pressures, which grow without end under patterns that can't be played. */
  forgetWeights(): void {
    this.kernel.forgetWeights();
  }

  /** Goes back to the last timetable that was visited. */
  turnBack(): void {
    this.kernel.load(this.kernel.lastLiterals.value);
  }

  literalsOf(timetable: Timetable): Int32Array {
    return literalsOf(this.shape, timetable);
  }

  timetableOf(literals: Int32Array): Timetable {
    return timetableOf(this.shape, literals);
  }

  /** Makes one batch of proposals. */
  propose(climate: Climate, proposals: number): void {
    const { kernel } = this;
    if (climate.mix !== this.mix) new Int32Array(kernel.memory.buffer, kernel.mix.value).set(mixTable(climate.mix));
    this.mix = climate.mix;
    this.weigh(climate);
    kernel.reweigh();
    kernel.refocus();
    const least = climate.swaps * Math.min(1, SWAPS.cheapCells / this.measures.cells) ** 2;
    let left = proposals;
    for (const swap of climate.swaps > 0 ? this.swaps : []) {
      swap.credit += (proposals / 2000) * (least + SWAPS.gain * Math.sqrt(swap.success));
      for (; swap.credit >= 1 && left > 0; swap.credit--, left--) {
        const before = kernel.accepted.value;
        swap.attempt();
        swap.success += (kernel.accepted.value - before - swap.success) / SWAPS.memory;
      }
    }
    kernel.walk(left);
  }

  private weigh(climate: Climate): void {
    const { kernel } = this;
    const { temperature } = climate;
    const game = climate.game * temperature;
    kernel.temperature.value = temperature;
    kernel.gameWeight.value = game * (this.demandKinds === 2 ? WEIGHTS.gameOfTwo : 1);
    kernel.pairWeight.value = game * (this.demandKinds === 2 ? WEIGHTS.pairOfTwo : 1);
    kernel.hardWeight.value = game * climate.hard;
    kernel.hardRise.value = climate.hardRise;
    kernel.gameRise.value = climate.gameRise;
    kernel.balanceWeight.value = this.halfAtHome ? game * WEIGHTS.balance : 0;
    kernel.hardBreakWeight.value = temperature * climate.hardBreak;
    kernel.leastBreakWeight.value = temperature * climate.breaks;
    kernel.leastMargin.value = temperature * WEIGHTS.margin;
    kernel.shadowRate.value = temperature * climate.shadowRate;
    kernel.holdWeight.value = temperature * climate.hold;
    kernel.kick.value = temperature * climate.kick;
    kernel.moveWeight.value = Math.min(
      temperature * WEIGHTS.moveInTemperatures,
      this.measures.finestCost * WEIGHTS.moveInFinestCosts,
    );
  }

  private view(address: number): Int32Array {
    return new Int32Array(this.kernel.memory.buffer, address, this.shape.teams * this.shape.slots);
  }
}
