// The default settings that both walks share. Each has its own as well, in full/tuning.ts and chains/tuning.ts.
// T is the temperature, and G the price of a missing or surplus game.
import type { Exports } from "../generated/kernel.js";

/** A value that goes from the first to the second over a stage, by a constant factor in each step. */
export type Ramp = readonly [number, number];

export function along([first, last]: Ramp, x: number): number {
  return first === last ? first : first * (last / first) ** x;
}

/** The factor on a steered value: up to e to the `gain` with far too many faults, and its inverse with far too few. */
export function steering(gain: number, faults: number, target: number): number {
  return Math.exp((gain * (faults - target)) / (faults + target + 1));
}

/**
 * Swaps of teams and of rounds in 2,000 proposals: `least`, plus `gain` times the root of their rate of success.
 * Beyond `cheapCells` a swap is dearer and less likely to succeed, and `least` falls with the square of the cells.
 */
export const SWAPS = { least: 1.5, inPolish: 4, cheapCells: 200, gain: 15, memory: 200 };

/** In a re-plan, a moved game costs the lesser of so many T and so much of the finest cost. */
const MOVED_GAME = { inTemperatures: 1.5, inFinestCosts: 0.3 };

/** In G: a game that is wanted both as such and as its pair's meeting in a phase has a price for each. */
const SHARES = { game: 0.6, pair: 0.65 };

/** In T: the most that the terms not yet priced are expected to gain. */
const MARGIN = 4;

/** For each batch: a rise is added to the pressure on something broken, and a decay is the share that is lost. */
export const PRESSURE = { breakRise: 0.001, gameDecay: 0.007, multiplierDecay: 0.0003 };

export const COMMON = { swapRate: SWAPS, movedGame: MOVED_GAME, shares: SHARES, margin: MARGIN, decay: PRESSURE };

/** How a walk is driven for one batch. */
export interface Settings {
  readonly temperature: number;
  /** G, in T. */
  readonly game: number;
  /** In G: one unit of a hard rule's deviation, before its pressure. */
  readonly hard: number;
  /** For each batch: the rise of a broken hard rule's pressure. */
  readonly hardRise: number;
  /** For each batch: the rise of the pressure on a game that is missing or in surplus. */
  readonly gameRise: number;
  /** In T for each batch: the change in such a game's Lagrangian price. */
  readonly multiplierRate: number;
  /** In T: a break beyond a hard limit on the whole season. */
  readonly hardBreak: number;
  /** The least number of swaps of each kind in 2,000 proposals. */
  readonly swaps: number;
  readonly mix: Mix;
}

/** How often each kind of proposal is made, by the name that the kernel exports for it. */
export type Mix = Readonly<Partial<Record<Kind, number>>>;
export type Kind = Uppercase<string> & keyof Exports;
