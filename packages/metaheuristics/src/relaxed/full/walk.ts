import type { SearchContext } from "@roundsmith/evaluator";
import { loadInputs, shapeOf } from "@roundsmith/evaluator/internal/kernel";
import { FULL_INPUTS } from "../../generated/kernel.js";
import type { Annealer } from "../annealer.js";
import { compileWishes } from "../inputs.js";
import { tuningOf } from "../settings.js";
import type { Mix } from "../tuning.js";
import { Walk } from "../walk.js";
import { compileDemands, compileFormat } from "./format.js";
import { UNAIMED, type FullSettings } from "./tuning.js";

export type FullAnnealer = Annealer<FullWalk>;

/** The walk for a compact season. Every team plays in every slot, and a move pairs four of them anew. */
export class FullWalk extends Walk<FullSettings> {
  readonly batch: number;
  protected readonly unaimed: Mix = UNAIMED;
  /** 2 where a game is wanted both as such and as its pair's meeting in a phase, and otherwise 1. */
  private readonly demandKinds: number;
  private readonly halfAtHome: boolean;

  constructor(context: SearchContext) {
    const { instance } = context;
    const [shape, format] = [shapeOf(instance), compileFormat(instance)];
    const tuning = tuningOf(context.params);
    const demandRows = compileDemands(instance, shape, format, tuning);
    super(context, tuning, shape, { ...compileWishes(context, shape), demandRows }, format.isTied === 1);
    this.batch = Math.max(tuning.batch.least, Math.round(tuning.batch.perCell * this.measures.cells));
    this.demandKinds = format.wantsGames + Math.min(1, format.phases);
    this.halfAtHome = format.wantsGames === 1 && demandRows.every(({ least, most }) => least === most);
    loadInputs(this.kernel, FULL_INPUTS, format);
    this.set({ balanceRise: tuning.balance.rise, hardDecay: tuning.hardDecay });
    this.kernel.initFull();
  }

  get faults(): number {
    return this.kernel.missingCount.value / this.demandKinds;
  }

  /** Goes back to the last timetable that was visited. */
  turnBack(): void {
    this.kernel.countLoaded();
    this.load(this.kernel.lastEntries.value);
  }

  propose(settings: FullSettings, proposals: number): void {
    const { kernel } = this;
    const { temperature } = settings;
    this.weigh(settings);
    kernel.balanceWeight.value = this.halfAtHome ? settings.game * temperature * this.tuning.balance.weight : 0;
    kernel.leastBreakWeight.value = temperature * settings.breaks;
    kernel.holdWeight.value = temperature * settings.hold;
    kernel.kick.value = temperature * settings.kick;
    kernel.prepareFull();
    if (settings.mends) return this.mend(proposals);
    const swaps = [
      ["SWAP_TEAMS", kernel.trySwapTeams],
      ["SWAP_ROUNDS", kernel.trySwapRounds],
    ] as const;
    kernel.walkFull(this.swap(swaps, settings, proposals));
  }

  private mend(effort: number): void {
    const { kernel } = this;
    for (let left = kernel.mendFull(effort); left > 0 && this.infeasibility > 0; left = kernel.mendFull(left)) {
      kernel.prepareFull();
    }
  }

  protected load(address: number): void {
    this.kernel.loadFull(address);
  }
}
