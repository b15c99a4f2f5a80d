import type { SearchContext } from "@roundsmith/evaluator";
import { loadInputs, shapeOf } from "@roundsmith/evaluator/internal/kernel";
import type { Timetable } from "@roundsmith/robinx-model";
import { seasonOf } from "@roundsmith/robinx-model/internal";
import { CHAINS_INPUTS } from "../../generated/kernel.js";
import type { Annealer } from "../annealer.js";
import { compileWishes } from "../inputs.js";
import { tuningOf } from "../settings.js";
import type { Mix } from "../tuning.js";
import { Walk } from "../walk.js";
import { compileFormat, twinSlots } from "./format.js";
import { UNAIMED, type ChainSettings } from "./tuning.js";

export type ChainAnnealer = Annealer<ChainWalk>;

/** The walk for any season. A proposal is an ejection chain, and any team may rest in any slot. */
export class ChainWalk extends Walk<ChainSettings> {
  readonly batch: number;
  /** Whether a hard rule asks for games, so that it can't be met by leaving them out. */
  readonly hasMinimums: boolean;
  readonly isNearlyFull: boolean;
  protected readonly unaimed: Mix = UNAIMED;

  constructor(context: SearchContext) {
    const shape = shapeOf(context.instance, true);
    const tuning = tuningOf(context.params);
    const { format, demandRows } = compileFormat(context, tuning);
    super(context, tuning, shape, { ...compileWishes(context, shape), demandRows });
    const { batch, feasibility, hardDecay } = this.tuning.chains;
    const size = batch.perGame * seasonOf(context.instance).games + batch.perCell * shape.teams * shape.slots;
    this.batch = Math.max(batch.least, Math.round(size));
    loadInputs(this.kernel, CHAINS_INPUTS, format);
    this.set({ hardDecay });
    this.kernel.initChains();
    this.hasMinimums = this.infeasibility > 0;
    this.isNearlyFull = 2 * format.gamesNeeded >= feasibility.fullFrom * context.instance.teams.length * shape.slots;
  }

  get faults(): number {
    return this.kernel.missingCount.value + this.kernel.surplusCount.value;
  }

  /** Leaves out the games that the kernel can't hold, and gives a tied game its repeats. Locked games come first. */
  override entriesOf(timetable: Timetable): Int32Array {
    const season = seasonOf(this.context.instance);
    const { teams, slots } = this.shape;
    const isBusy = new Uint8Array(teams * slots);
    const twinOf = new Map(twinSlots(this.context).flatMap(([a, b]) => [[a, b] as const, [b, a] as const]));
    const games = [...this.context.locked, ...timetable.games].flatMap((game) => {
      const pairing = game.slot < slots ? season.pairing(game.home, game.away) : undefined;
      const twin = twinOf.get(game.slot);
      const tied =
        twin === undefined
          ? (pairing?.league?.withRepeats(pairing.league.original(game)) ?? [game])
          : [game, { home: game.away, away: game.home, slot: twin }];
      const cells = tied.flatMap(({ home, away, slot }) => [home * slots + slot, away * slots + slot]);
      if (!pairing || cells.some((cell) => isBusy[cell])) return [];
      for (const cell of cells) isBusy[cell] = 1;
      return tied;
    });
    return super.entriesOf({ games });
  }

  propose(settings: ChainSettings, proposals: number): void {
    const { kernel } = this;
    const { temperature } = settings;
    this.weigh(settings);
    kernel.gameDecay.value = settings.gameDecay;
    kernel.chainLength.value = settings.length;
    kernel.choices.value = settings.choices;
    kernel.ejectionPrice.value = temperature * settings.ejection;
    kernel.slack.value = temperature * settings.slack;
    kernel.softEjections.value = settings.softEjections;
    kernel.restWeight.value = temperature * settings.rest;
    kernel.pairsUp.value = Number(settings.pairsUp);
    kernel.ignoresBans.value = Number(settings.ignoresBans);
    kernel.prepareChains();
    kernel.walkChains(this.swap([["SWAP_TEAMS", kernel.swapTeamsWithRests]], settings, proposals));
  }

  protected load(address: number): void {
    this.kernel.loadChains(address);
  }
}
