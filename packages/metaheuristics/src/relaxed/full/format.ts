import type { InputsOf, Shape } from "@roundsmith/evaluator/internal/kernel";
import type { Instance } from "@roundsmith/robinx-model";
import { range, seasonOf } from "@roundsmith/robinx-model/internal";
import type { FULL_INPUTS } from "../../generated/kernel.js";
import type { DemandRow } from "../inputs.js";
import type { Tuning } from "../settings.js";

/** `assembly/full/inputs.ts` says what each one holds. */
export type Format = InputsOf<typeof FULL_INPUTS>;

export function compileFormat(instance: Instance): Format {
  const { leagues, hasRests } = seasonOf(instance);
  const [league] = leagues;
  const { legs, freeSlots, meetingsInPhase } = league;
  const slots = range(0, instance.slots.length);
  const wantsGames = legs > 1 && !league.isTied;
  // With an even number of free legs, the games' own demands say how often a pair meets.
  const phases = wantsGames && !league.isPhased && legs % 2 === 0 ? 0 : league.phases.length;
  return {
    ...{ freeSlots, meetingsInPhase, phases, wantsGames: Number(wantsGames) },
    nextImage: slots.map((slot) => league.nextSlot(slot) ?? 0),
    originalSlot: slots.map((slot) => league.original({ home: 0, away: 0, slot }).slot),
    phaseOfSlot: slots.map((slot) => (phases > 1 ? (league.legOf(slot) ?? 0) : 0)),
    isTied: Number(league.isTied),
    separatesImages: Number(
      league.isTied && league.gameMode !== "M" && instance.constraints.some(({ type }) => type === "SE1"),
    ),
    pricesAhead: Number(!hasRests),
    alternates: Number(!league.isTied && instance.constraints.some(({ type }) => type === "FA3")),
  };
}

/** The bye has demands like any team. */
export function compileDemands(instance: Instance, { teams }: Shape, format: Format, tuning: Tuning): DemandRow[] {
  const { wantsGames, phases, meetingsInPhase } = format;
  const [{ legs }] = seasonOf(instance).leagues;
  const shares = wantsGames && phases ? tuning.shares : { game: 1, pair: 1 };
  const game = { phase: -1, least: legs >> 1, most: (legs + 1) >> 1, share: shares.game };
  const pair = { least: meetingsInPhase, most: meetingsInPhase, share: shares.pair };
  return range(0, teams).flatMap((home) =>
    range(0, teams).flatMap((away) => [
      ...(wantsGames && home !== away ? [{ ...game, home, away }] : []),
      ...range(0, home < away ? phases : 0).map((phase) => ({ ...pair, home, away, phase })),
    ]),
  );
}
