import type { Global, Kernel } from "@roundsmith/evaluator/internal/kernel";

type Reading =
  | "mix"
  | "literals"
  | "accepted"
  | "missingCount"
  | "visits"
  | "lastLiterals"
  | "bestLiterals"
  | "bestHard"
  | "bestSoft"
  | "bestMoved";

type Setting =
  | "temperature"
  | "gameWeight"
  | "pairWeight"
  | "hardWeight"
  | "hardRise"
  | "balanceWeight"
  | "hardBreakWeight"
  | "leastBreakWeight"
  | "leastMargin"
  | "gameRise"
  | "shadowRate"
  | "holdWeight"
  | "moveWeight"
  | "kick";

/** The exports of `assembly/index.ts`. */
export interface WalkKernel extends Kernel, Readonly<Record<Reading | Setting, Global>> {
  readonly trySwapTeams: () => void;
  readonly trySwapRounds: () => void;
  initWalk(): void;
  seedRandom(high: number, low: number): void;
  load(address: number): void;
  forgetBest(): void;
  forgetWeights(): void;
  reweigh(): void;
  refocus(): void;
  walk(proposals: number): void;
}
