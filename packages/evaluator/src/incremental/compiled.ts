// What the parts of the compiler share.
import type { Instance, VenueMode } from "@roundsmith/robinx-model";
import { seasonOf, type Term } from "@roundsmith/robinx-model/internal";
import type { INPUTS } from "../generated/kernel.js";
import type { InputsOf } from "./load-inputs.js";

/** `assembly/inputs.ts` says what each one holds. */
export type Inputs = InputsOf<typeof INPUTS>;

export type Shape = Pick<Inputs, "teams" | "realTeams" | "slots" | "anyRests">;

/** Full slots are the faster way to hold a season, and only a compact one has them. */
export function shapeOf(instance: Instance, anyRests: boolean = !seasonOf(instance).isCompact): Shape {
  const realTeams = instance.teams.length;
  const teams = realTeams + (anyRests ? 1 : realTeams % 2);
  return { teams, realTeams, slots: instance.slots.length, anyRests: Number(anyRests) };
}

export interface Source {
  readonly instance: Instance;
  readonly shape: Shape;
  /** Whether the kernel will hold only full slots whose later legs follow the first: see `folding.ts`. */
  readonly folds: boolean;
  /** The terms of one type, in the order of their rules. */
  terms<Type extends Term["type"]>(type: Type): readonly Extract<Term, { type: Type }>[];
}

/** The venues that a mode counts: bit 0 is away, and bit 1 is home. */
export const VENUE_MASK: Readonly<Record<VenueMode, number>> = { A: 1, H: 2, HA: 3 };

export interface Penalties {
  readonly hard: number;
  readonly soft: number;
}

export function penalties({ hard, penalty }: Pick<Term, "hard" | "penalty">): Penalties {
  return { hard: hard ? penalty : 0, soft: hard ? 0 : penalty };
}

/** The entries (2 × opponent, plus 1 at home) of the games of a mode against some opponents. */
export function entriesAgainst(opponents: readonly number[], mode: VenueMode): number[] {
  const venues = { A: [0], H: [1], HA: [0, 1] }[mode];
  return opponents.flatMap((opponent) => venues.map((home) => 2 * opponent + home));
}

/** 1 at each of the ids, 0 elsewhere. */
export function flags(length: number, ids: readonly number[]): Uint8Array {
  const row = new Uint8Array(length);
  for (const id of ids) row[id] = 1;
  return row;
}
