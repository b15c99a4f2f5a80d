// What the relaxed annealing's WebAssembly module exports: the scorer that it inlines, and the walk.
import { initBest } from "./best";
import { initChange } from "./change";
import { initDemands } from "./demand";
import { initFocus } from "./focus";
import { initSlotSets } from "./slot-sets";
import { initSwaps } from "./swaps";
import { initAllowances } from "./walk";
import { initWeights } from "./weights";

export * from "@roundsmith/evaluator/assembly/index";
export { literals } from "@roundsmith/evaluator/assembly/season";
export * from "./best";
export { accepted, load } from "./change";
export { missingCount } from "./demand";
export { refocus } from "./focus";
export * from "./format";
export { seedRandom } from "./random";
export { trySwapRounds, trySwapTeams } from "./swaps";
export { mix, walk } from "./walk";
export * from "./weights";

export function initWalk(): void {
  initDemands();
  initSlotSets();
  initBest();
  initChange();
  initWeights();
  initAllowances();
  initFocus();
  initSwaps();
}
