// The default settings for ejection chains. T is the temperature, and G the price of a missing or surplus game.
// docs/benchmarks.md names the instances that they were tuned on.
import { PRESSURE, SWAPS, type Mix, type Ramp, type Settings } from "../tuning.js";

/** The chains between two updates of the weights. */
const BATCH = { perGame: 1, perCell: 0.05, least: 100 };

export interface ChainSettings extends Settings {
  /** For each batch: the share of the pressure on a game that is lost. */
  readonly gameDecay: number;
  /** The most games that one chain finds a slot for. */
  readonly length: number;
  /** The most slots that are priced for each of them. */
  readonly choices: number;
  /** In T: what an ejection is expected to cost, in the choice of a slot. */
  readonly ejection: number;
  /** In T: how far over its limit a chain may go on the way. */
  readonly slack: number;
  /** The share of chains that also eject games for soft rules. */
  readonly softEjections: number;
  /** Whether the two teams that a game leaves over meet each other, rather than rest. */
  readonly pairsUp: boolean;
  /** In T: what a missing game costs on top, unless another is in surplus. */
  readonly rest: number;
  /** Whether games are also tried in slots where a hard rule bans them outright. */
  readonly ignoresBans: boolean;
}

const MIX: Mix = {
  OF_MISSING: 30,
  OF_SURPLUS: 5,
  OF_HOLE: 5,
  OF_HARD_CELL: 10,
  OF_SOFT_CELL: 15,
  OF_WISH: 2,
  OF_GAME: 20,
  OF_PAIR: 5,
  OF_SLOT: 8,
  OF_VENUE: 3,
  OF_ROUNDS: 1,
};

export const UNAIMED: Mix = { OF_GAME: 20, OF_SLOT: 8, OF_MISSING: 8 };

/** Where slots are nearly full, a game that is lifted has nowhere to go, so most chains begin by playing one. */
const MIX_PAIRED: Mix = {
  OF_MISSING: 20,
  OF_SURPLUS: 2,
  OF_HOLE: 1,
  OF_HARD_CELL: 25,
  OF_SOFT_CELL: 5,
  OF_GAME: 1,
  OF_SLOT: 35,
  OF_VENUE: 8,
  OF_ROUNDS: 8,
};

/** The settings under the hard rules alone. With no objective, only the ratios to T matter. */
export const HARD_ONLY: ChainSettings = {
  temperature: 1,
  game: 4,
  hard: 1,
  hardRise: 0.03,
  gameRise: 0.03,
  gameDecay: PRESSURE.gameDecay,
  multiplierRate: 0,
  hardBreak: 4.5,
  swaps: SWAPS.least,
  mix: MIX,
  length: 6,
  choices: 24,
  ejection: 1,
  slack: 0.5,
  softEjections: 0.1,
  pairsUp: false,
  rest: 0,
  ignoresBans: false,
};

/** A price that is so many T, and so many of the instance's cost scales on top. */
export interface Price {
  readonly inT: Ramp;
  readonly inCosts: number;
}

/** A way to run a cycle. */
export interface Style {
  readonly settings: ChainSettings;
  /** From so many cost scales to so much of the finest cost. */
  readonly temperature: Ramp;
  /** The least G. It is raised while there are more faults than `faults`. */
  readonly game: Price;
  /** For a season of `REFERENCE_CELLS` cells. It grows with the root of the size. */
  readonly faults: Ramp;
  /** One unit of a hard rule's deviation, before its pressure. */
  readonly hard: Price;
  readonly hardRise: number;
}

export const REFERENCE_CELLS = 420;

/**
 * Games go missing rather than break a hard rule. Their pressure has a long memory, so that one that is dear to place
 * can't stay out while the others settle into its room.
 */
const STRICT: Style = {
  settings: { ...HARD_ONLY, gameRise: 0.05, gameDecay: 0.001, length: 4, ejection: 2 },
  temperature: [0.6, 0.22],
  game: { inT: [3, 3], inCosts: 1.3 },
  faults: [8, 0.7],
  hard: { inT: [6, 6], inCosts: 10 },
  hardRise: 0.01,
};

/** Hard rules give a little. Where they ask for games, a missing one breaks them too, and `STRICT` may freeze. */
const YIELDING: Style = {
  ...STRICT,
  game: { inT: [3, 3], inCosts: 0.5 },
  hard: { inT: [3, 8], inCosts: 0.5 },
  hardRise: 0.02,
};

/**
 * For nearly full slots. A game that is ejected leaves a surplus one rather than two rests, so the patterns of venues
 * stay intact. The hard rules start weak, since the rests must find their slots first.
 */
const PAIRED: Style = {
  settings: {
    ...HARD_ONLY,
    ...{ pairsUp: true, rest: 4, length: 2, ejection: 0.3, slack: 0.3 },
    ...{ gameRise: 0.001, swaps: 3, mix: MIX_PAIRED },
  },
  temperature: [0.8, 0.5],
  game: { inT: [0.2, 0.2], inCosts: 0 },
  faults: [14, 6],
  hard: { inT: [1.5, 3.5], inCosts: 0.5 },
  hardRise: 0.003,
};

/** `PAIRED` under the hard rules alone. The first suits rules that must settle in turn, and the second a tangle. */
const PAIRED_HARD_ONLY: readonly Style[] = [
  { ...PAIRED, faults: [14, 14], hard: { inT: [1.5, 3.5], inCosts: 0 } },
  { ...PAIRED, faults: [14, 14], hard: { inT: [1, 1.2], inCosts: 0 }, hardRise: 0.05 },
];

/** Every game is played, and as few hard rules are broken as may be. */
const WHOLE: Style = {
  settings: { ...HARD_ONLY, ignoresBans: true },
  temperature: [0.5, 0.2],
  game: { inT: [8, 20], inCosts: 20 },
  faults: [1, 0.1],
  hard: { inT: [3, 8], inCosts: 5 },
  hardRise: 0.001,
};

const STEERING = {
  /** The change in ln G over a whole cycle, were the faults always far from their target. */
  gain: 30,
  /** The target falls to none over this last share of a cycle. */
  closing: 0.2,
  /** G is at most so many times its least. */
  most: 1000,
  /** After the first `melt` of a cycle, the walk turns back once it has not been feasible for so much of it. */
  melt: 0.25,
  patience: 0.07,
  /** The factor by which the least G then grows. */
  afterTurning: 1.4,
};

/** Shares of the budget, but for `fullFrom` and `growth`. */
const FEASIBILITY = {
  /** The threads meet after each interval under the hard rules alone. */
  interval: 0.01,
  /** The share of the cells that hold a game, from which slots count as nearly full. */
  fullFrom: 0.75,
  /** The first cycle under the hard rules alone, the factor by which each is longer than the last, and the longest. */
  cycle: 0.03,
  growth: 1.3,
  longest: 0.1,
  /** What is left after this goes to the least infeasible timetable. */
  giveUp: 0.9,
};

const PLAN = {
  /** Of the budget: the cycle near a start that the user gave. */
  pilot: 0.1,
  /** The main cycle and each reheat that follows it, as shares of what is left. */
  main: 0.7,
  reheats: [0.4, 0.7, 1],
  /** The share of the cooling that each reheat leaves out. */
  reheatFrom: [0.45, 0.55, 0.8],
};

/** For each batch: the share of a hard rule's pressure that is lost. */
const HARD_DECAY = 0.001;

export const CHAINS = {
  batch: BATCH,
  hardDecay: HARD_DECAY,
  hardOnly: HARD_ONLY,
  strict: STRICT,
  yielding: YIELDING,
  paired: PAIRED,
  pairedHardOnly: PAIRED_HARD_ONLY,
  whole: WHOLE,
  steering: STEERING,
  feasibility: FEASIBILITY,
  plan: PLAN,
};

/** The proposals beyond which a cycle stops gaining. A small league gains more from new ones. */
export function usefulProposals(cells: number): number {
  return Math.max(50_000, 25 * cells ** 2);
}
