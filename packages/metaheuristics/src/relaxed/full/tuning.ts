// The default settings for full slots. T is the temperature, and G the price of a missing or surplus game.
// docs/benchmarks.md names the instances that they were tuned on.
import { SWAPS, type Mix, type Ramp, type Settings } from "../tuning.js";

/** The proposals between two updates of the weights. */
const BATCH = { perCell: 2.8, least: 200 };

const MIX: Mix = {
  AIMED: 40,
  FITTING: 60,
  TRADING: 20,
  ANYWHERE: 30,
  EVICTION: 25,
  HARD_CELL: 25,
  SOFT_CELL: 15,
  KEEP_VENUES: 15,
  BESIDE_BREAK: 20,
  CHANGE_VENUE: 10,
  WISH: 3,
  SWAP_HOMES: 8,
  FLIP: 10,
};

export const UNAIMED: Mix = { KEEP_VENUES: 15, CHANGE_VENUE: 10, SWAP_HOMES: 2 };

/** Without soft rules, more proposals go to the broken hard rules and to changes of venue. */
const MIX_HARD_ONLY: Mix = {
  ...MIX,
  TRADING: 14,
  ANYWHERE: 60,
  EVICTION: 15,
  HARD_CELL: 45,
  SOFT_CELL: 0,
  KEEP_VENUES: 10,
  FLIP: 25,
  BESIDE_BREAK: 10,
  CHANGE_VENUE: 10,
  SWAP_HOMES: 12,
};

/** A home game more or fewer than half of a team's slots: its price in G, and the rise of its pressure in a batch. */
const BALANCE = { weight: 0.5, rise: 0.007 };

/** For each batch: the share of a hard rule's pressure that is lost. Tight instances close sooner with a long memory. */
const HARD_DECAY = 0.0004;

export interface FullSettings extends Settings {
  /** In T: the least price of a break that the objective counts. */
  readonly breaks: number;
  /** In T: a trade of venues away from the patterns of the last whole timetable. */
  readonly hold: number;
  /** In T: what a move may cost on top where the timetable is whole, so that the walk doesn't idle there. */
  readonly kick: number;
  /** Makes only moves that keep every game, aimed at the broken hard rules. */
  readonly mends?: boolean;
}

/** What a cycle's stages have in common. */
export type Base = Omit<FullSettings, "temperature" | "game">;

export const USUAL: Base = {
  hard: 4,
  hardRise: 0.03,
  gameRise: 0.014,
  multiplierRate: 0.015,
  hardBreak: 4.5,
  breaks: 2.5,
  hold: 0,
  kick: 0,
  swaps: SWAPS.least,
  mix: MIX,
};

/** Under fixed patterns a game fits few slots, so nearly all proposals try a missing game in one of those. */
const FIXED: Base = {
  ...USUAL,
  breaks: 8,
  swaps: 0,
  multiplierRate: 0.05,
  mix: {
    AIMED: 5,
    FITTING: 140,
    EVICTION: 30,
    HARD_CELL: 15,
    SOFT_CELL: 15,
    KEEP_VENUES: 15,
    WISH: 3,
    TRADING: 15,
    BESIDE_BREAK: 5,
    SWAP_HOMES: 3,
  },
};

/** Where the games are fixed in their slots, the proposals change nothing but venues. */
const VENUES: Base = { ...USUAL, breaks: 0, swaps: 0, mix: { FLIP: 3, SWAP_HOMES: 1 } };

/** The settings under the hard rules alone. With no objective, only the ratios to T matter. */
const HARD_ONLY: FullSettings = { ...USUAL, temperature: 3, game: 2.3, hard: 3, mix: MIX_HARD_ONLY };

/** Hops under the hard rules alone. */
const HARD_HOPS = {
  settings: {
    ...HARD_ONLY,
    game: 1.85,
    hard: 3,
    hardRise: 0.03,
    gameRise: 0.03,
    hardBreak: 2.3,
    multiplierRate: 0.01,
  },
  batches: 25,
  drift: 0.05,
  /** After so many idle hops the walk starts afresh, with so many batches of free walking. */
  patience: 600,
  melting: 500,
  /** In T: the price of a fault. */
  fault: 13,
};

const HOPS = { batches: 35, drift: 0.25 };

/** An opening stage, with its share of the cycle and T in units of the instance's cost scale. */
export interface Opening {
  readonly share: number;
  readonly temperature: Ramp;
  readonly game: Ramp;
  readonly breaks: Ramp;
  readonly hold: Ramp;
}

/** Games are cheap to miss, so venues and breaks find their places. */
const MELT: Opening = { share: 0.15, temperature: [1.2, 0.5], game: [0.7, 1.4], breaks: [2, 4], hold: [0, 0] };

/** Where few games go missing anyway, a slow schedule does better than steering by them. */
const COOL: Opening = { ...MELT, share: 0.8, temperature: [0.45, 0.25], game: [1.3, 2] };

/** No game goes missing, so nothing is left for the closing stage. */
const FLIP: Opening = { share: 0.85, temperature: [0.42, 0.22], game: [4, 8], breaks: [0, 0], hold: [0, 0] };

/** Opponents find their places under the patterns at hand, which are let go by degrees. */
const HOLD: Opening = { share: 0.2, temperature: [2, 0.35], game: [1, 1.2], breaks: [4, 4], hold: [10, 3] };

const FILL: Opening = { ...HOLD, temperature: [1, 0.35], breaks: [8, 8], hold: [10, 5] };

/** A closing stage. Its heat is steered so that the number of faults follows `faults`. */
export interface ClosingSettings {
  /** For a season of `REFERENCE_CELLS` cells. It grows with the root of the size. */
  readonly faults: Ramp;
  readonly game: Ramp;
  readonly hard: Ramp;
  readonly hardRise: number;
  readonly hold: Ramp;
  readonly breaks: number;
  readonly kick: number;
}

export const REFERENCE_CELLS = 650;

/** The repair of a large league's start. */
const MENDING = {
  /** A smaller season gets back to a whole timetable soon enough, and its start's patterns may be worth keeping. */
  leastCells: 3 * REFERENCE_CELLS,
  /** In units of the cost scale. */
  temperature: 0.5,
  /** A hard rule outweighs the soft ones, and a missing game outweighs any hard rule. */
  weights: { game: 4000, hard: 0.01, hardBreak: 40, hardRise: 0.3, breaks: 0 },
  /** It ends after so many batches without a gain, and takes this share of the budget at most. */
  patience: 5,
  share: 0.4,
};

const CLOSE: ClosingSettings = {
  faults: [7.5, 1.7],
  game: [1.9, 2.4],
  hard: [USUAL.hard, USUAL.hard],
  hardRise: USUAL.hardRise,
  hold: [0, 0],
  breaks: USUAL.breaks,
  kick: 3,
};

/** A break that is added to bring a game back is seldom removed again, so the patterns are still held a little. */
const CLOSE_HELD: ClosingSettings = { ...CLOSE, hold: [3, 0.7], breaks: 3.5 };

const CLOSE_FILLED: ClosingSettings = { ...CLOSE, game: [1.5, 2], hold: [5, 3], breaks: 8 };

/** Hard rules start almost free. Where they hem in nearly every move, the usual weights would freeze the walk. */
const TEMPER: ClosingSettings = { ...CLOSE, game: [0.6, 1.8], hard: [0.3, 4], hardRise: 0.003 };

const STEERING = {
  /** The change in ln of the heat over a whole stage, were the faults always far from their target. */
  gain: 19,
  /** A unit of infeasibility counts as so many missing games, up to `mostHard` units. */
  hardFault: 0.3,
  mostHard: 20,
  /** In cost scales: the usual T, at a heat of 1. Beyond that, T grows with the heat to the power `warming`. */
  usual: 0.5,
  warming: 0.35,
  /** T stays between so much of the finest cost and so many times the usual. */
  coldest: 0.1,
  hottest: 12,
  /** The heat above which held patterns give way. */
  givesWay: 2,
  /** In G at the highest heat so far: the price of a fault in judging hops. Its ln falls by `ease` over a stage. */
  price: 4,
  ease: 0.5,
  /** The faults that are added by the end of a stage that has had no feasible timetable. */
  unclosed: 1.5,
  /** The faults by which a hop may be worse than the cycle's best timetable, beyond the target. */
  astray: 2,
  /** The change in ln of the hard weights over a stage: with games missing but no hard rule broken, and with one broken. */
  soften: 15,
  stiffen: 15,
  leastStiffness: 0.15,
};

const POLISH = {
  /** Of the cycle. The closing stage takes all but the least share while it has no feasible timetable. */
  share: 0.14,
  leastShare: 0.02,
  /** In units of the T at which the timetable was found. */
  temperature: [0.9, 0.6] as Ramp,
  game: 2.2,
  kick: 5,
  /** A trip turns back after so many batches, or with so many games missing. */
  patience: 20,
  mostMissing: 6,
  /** In the last `quenchShare` of the stage T falls to so much of the finest cost, while G stays. */
  quenchShare: 0.25,
  quenchTo: 0.2,
};

/** Shares of the budget, but for `polishGain` and the counts of intervals. */
const FEASIBILITY = {
  /** The start is polished again while one such step takes `polishGain` off its infeasibility, in a season of usual size. */
  polish: 0.005,
  polishGain: 0.25,
  /** The threads meet after each interval under the hard rules alone. */
  interval: 0.01,
  /** The first intervals walk freely, which is the quickest way in most leagues. The later ones hop. */
  freeIntervals: 3,
  /** One in so many is a tempered cycle instead. */
  intervals: 20,
  temper: 0.04,
  /** What is left after this goes to the objective of the least infeasible timetable. */
  giveUp: 0.9,
};

/** The trials of pattern sets. */
const TRIALS = {
  /** A fill takes the least share of the budget, or as much more as it needs for its proposals. */
  share: [0.02, 0.07] as Ramp,
  proposalsPerCell: 8000,
  /** One that has not closed may take so many times as long. */
  overtime: 2,
  /** After so much of its closing stage, one is given up at so many times the best objective, or so many faults. */
  cooled: 0.6,
  lost: 1.5,
  stuck: 20,
  /** Where breaks are rationed: a fill's share of the budget. They end when so many in a row were more infeasible than `near`. */
  rationed: 0.04,
  misses: 3,
  near: 4,
  /** In cost scales: the objective at which trials would get the whole budget. Their share falls with its root. */
  worth: 18,
  /** In cost scales: the objective below which the main cycle is a fill too. */
  decisive: 160,
};

/** Shares of the budget. */
const PLAN = {
  /** The cycle near a start that the user gave, and each of the two that try the real and the mirrored form. */
  pilot: 0.05,
  /** Of the objective: what the mirrored one must gain. A short cycle flatters the smaller form. */
  mirrorGain: 0.15,
  /** A later construction would leave too little for the cycle after it. */
  lastRestart: 0.8,
  /** Of a pass: its long cycle and its polishing. The reheat between them takes the rest. */
  main: 0.75,
  polish: 0.1,
  polishes: 3,
  /** The long cycle in the phased form, which may be too tight to close and then needs a long one after it. */
  phased: 0.55,
  /** The threads of a shared cycle meet so many times, but make at least so many hops in between. */
  meetings: 40,
  leastHops: 12,
  /** The factor by which the longest cycle grows after each pass, so that long budgets keep paying. */
  growth: 1.3,
};

export const FULL = {
  batch: BATCH,
  balance: BALANCE,
  hardDecay: HARD_DECAY,
  mending: MENDING,
  usual: USUAL,
  fixed: FIXED,
  venues: VENUES,
  flip: FLIP,
  fill: FILL,
  closeFilled: CLOSE_FILLED,
  hardOnly: HARD_ONLY,
  hardHops: HARD_HOPS,
  hops: HOPS,
  melt: MELT,
  cool: COOL,
  hold: HOLD,
  close: CLOSE,
  closeHeld: CLOSE_HELD,
  temper: TEMPER,
  steering: STEERING,
  polishing: POLISH,
  feasibility: FEASIBILITY,
  trials: TRIALS,
  plan: PLAN,
};

/** The proposals beyond which a cycle stops gaining. A small league gains more from new starts. */
export function usefulProposals(cells: number): number {
  return Math.max(300_000, cells ** 4 / 100);
}
