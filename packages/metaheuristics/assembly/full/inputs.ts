// The format of a compact season, which the host fills in.
/* eslint-disable prefer-const -- assigned from outside the WebAssembly module */
import { Table, unset } from "@roundsmith/evaluator/assembly/memory";

/** The slots that moves choose from. In a symmetric season they are the first leg's, and the others follow. */
export let freeSlots: i32 = 0;
/** By slot: the one that repeats it in the next leg, or 0; and the free slot that it repeats. */
export let nextImage = unset<Table<i32>>();
export let originalSlot = unset<Table<i32>>();
/** 1 where each game (home, away) has a demand. One leg, or legs that mirror each other, need only pairs. */
export let wantsGames: i32 = 0;
/** The parts of the free slots in each of which every pair meets `meetingsInPhase` times. */
export let phases: i32 = 0;
export let phaseOfSlot = unset<Table<i32>>();
export let meetingsInPhase: i32 = 0;
/** 1 where slots have images. The counters and costs of those are kept with the free slots, but SE1 is not. */
export let isTied: i32 = 0;
/** 1 where the distance between a slot and its image differs from slot to slot, and an SE1 cares. */
export let separatesImages: i32 = 0;
/** 1 where the counters and, without images, SE1 can be priced without making the move. */
export let pricesAhead: i32 = 0;
/** 1 where FA3 makes a pair's price depend on its venues. Under SE1 they matter only while a game is in surplus. */
export let alternates: i32 = 0;
