// The inner loop for full slots.
import { missingCount } from "../demand";
import { hardCellCount, hardCells, softCellCount, softCells } from "../focus";
import { wishes } from "../inputs";
import { randomBits } from "../random";
import { countProposed } from "../statistics";
import { drawLimit, kick, mix } from "../weights";
import { ANYWHERE, BESIDE_BREAK, CHANGE_VENUE, EVICTION, HARD_CELL, KEEP_VENUES } from "./kinds";
import { FLIP, SOFT_CELL, SWAP_HOMES, WISH } from "./kinds";
import { tryGame, trySwapHomes } from "./moves";
import {
  away,
  home,
  proposeAtRandom,
  proposeBesideBreak,
  proposeEviction,
  proposeFlip,
  proposeInCell,
  proposeMissing,
  proposeWish,
  slot,
} from "./proposals";

/** A kind is kept for so many proposals, which lets the processor predict its branches. */
const RUN = 8;

/** A kind with nothing to aim at gives way to one that has. */
// @inline
function possible(kind: i32, bits: u64): i32 {
  if (kind <= EVICTION && missingCount) return kind;
  if (kind <= EVICTION) kind = HARD_CELL + <i32>(bits & 3);
  if (kind == HARD_CELL && !hardCellCount) kind = SOFT_CELL;
  if (kind == SOFT_CELL && !softCellCount) return KEEP_VENUES;
  return kind == WISH && !wishes.length ? KEEP_VENUES : kind;
}

export function walkFull(proposals: i32): void {
  let drawn = 0;
  for (let i = 0; i < proposals; i++) {
    const bits = randomBits();
    const luck = (bits * 0x9e3779b97f4a7c15) >> 40;
    if (i % RUN == 0) drawn = mix[<i32>(randomBits() & 255)];
    const kind = possible(drawn, luck >> 13);
    countProposed(kind);
    const limit = drawLimit(luck) + (missingCount ? 0 : kick);
    if (kind <= ANYWHERE) proposeMissing(kind, bits);
    else if (kind == EVICTION) proposeEviction(bits);
    else if (kind == HARD_CELL) proposeInCell(hardCells, hardCellCount, bits);
    else if (kind == SOFT_CELL) proposeInCell(softCells, softCellCount, bits);
    else if (kind == BESIDE_BREAK) proposeBesideBreak(bits);
    else if (kind == FLIP || kind == SWAP_HOMES) proposeFlip(bits);
    else if (kind == WISH) proposeWish(bits);
    else proposeAtRandom(kind == CHANGE_VENUE, bits);

    if (kind == SWAP_HOMES) trySwapHomes(slot, home, (<i32>(luck >> 12)) & 1, drawLimit(luck));
    else tryGame(slot, home, away, (<i32>(luck >> 12)) & 1, limit);
  }
}
