import type { Constraint, Instance, VenueMode } from "@roundsmith/robinx-model";

/** Numbers and flat tables, each named after the global of `assembly/model.ts` that receives it. */
export type Tables = Readonly<Record<string, number | Int32Array | Float64Array>>;

export interface Shape {
  /** Rounded up to even. In an odd league the last is the bye. */
  readonly teams: number;
  readonly realTeams: number;
  readonly slots: number;
  readonly legs: number;
}

export function shapeOf(instance: Instance): Shape {
  const realTeams = instance.teams.length;
  return { teams: realTeams + (realTeams % 2), realTeams, slots: instance.slots.length, legs: instance.roundRobins };
}

/** The venues that a mode counts: bit 0 is away, and bit 1 is home. */
export const VENUE_MASK: Readonly<Record<VenueMode, number>> = { A: 1, H: 2, HA: 3 };

/** The hard and the soft penalty, of which one is 0. */
export function penalties({ hard, penalty }: Constraint): [number, number] {
  return hard ? [penalty, 0] : [0, penalty];
}

/** The literals (2 × opponent, plus 1 at home) of a team's games of a mode against some opponents. */
export function literalsAgainst(team: number, opponents: readonly number[], mode: VenueMode): number[] {
  const venues = { A: [0], H: [1], HA: [0, 1] }[mode];
  return opponents.flatMap((opponent) => (opponent === team ? [] : venues.map((home) => 2 * opponent + home)));
}

export function range(length: number, from: number = 0): number[] {
  return Array.from({ length }, (_, i) => from + i);
}

/** 1 at each of the ids, 0 elsewhere. */
export function flags(length: number, ids: readonly number[]): number[] {
  const row = new Array<number>(length).fill(0);
  for (const id of ids) row[id] = 1;
  return row;
}

/** The game that a team's literal stands for, in a league of so many teams. */
export function gameOf(teams: number, team: number, literal: number): number {
  return literal & 1 ? team * teams + (literal >> 1) : (literal >> 1) * teams + team;
}
