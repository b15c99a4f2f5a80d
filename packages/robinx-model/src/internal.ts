// What Roundsmith's other packages share. It is no part of the public interface, so they depend on one exact version.
export { checkDistancesAndWeights } from "./check-distances.js";
export { expand, meetingsOf } from "./expansion.js";
export type { BreakCount, GameCount, GameSet, Meeting, RunCount, Term } from "./expansion.js";
export { pairsOf, range } from "./range.js";
export type { RoundRobin } from "./season/round-robin.js";
export { seasonOf, type Departure, type Pairing, type Season } from "./season/season.js";
export { DEPARTURES, lackOfSupport, requireCompact } from "./season/support.js";
export * from "./season/traits.js";
export { mostGames } from "./season/most-games.js";
