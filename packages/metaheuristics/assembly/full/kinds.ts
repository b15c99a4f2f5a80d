// The kinds of proposal. The host reads their numbers from here. The first five need a missing game, and the next four
// stand in for them while there is none.
export const AIMED = 0;
export const FITTING = 1;
export const TRADING = 2;
export const ANYWHERE = 3;
export const EVICTION = 4;
export const HARD_CELL = 5;
export const SOFT_CELL = 6;
export const KEEP_VENUES = 7;
export const FLIP = 8;
export const BESIDE_BREAK = 9;
export const CHANGE_VENUE = 10;
export const WISH = 11;
export const SWAP_HOMES = 12;
