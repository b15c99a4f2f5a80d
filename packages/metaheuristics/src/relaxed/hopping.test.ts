import { createRandom, evaluate } from "@roundsmith/evaluator";
import { describe, expect, it, vi } from "vitest";
import { testContext } from "../../../../test-support/classical.js";
import { leagueOf, randomTimetable } from "../../../../test-support/index.js";
import { hardForm } from "./forms.js";
import { Hopping } from "./hopping.js";
import { Run } from "./run.js";
import { BATCH, HOPPING } from "./tuning.js";

/** Six teams have four breaks at the least, so the walk never ends early. */
const everyone = { teams: { ids: [0, 1, 2, 3, 4, 5] }, slots: { ids: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] } };
const noBreaks = { type: "BR2", hard: true, penalty: 1, comparison: "LEQ", limit: 0, ...everyone };
const instance = { ...leagueOf(6, { gameMode: "NULL" }), constraints: [noBreaks] };
const league = { instance, start: randomTimetable(createRandom(1), instance) };
const HOP = BATCH.least * HOPPING.batches;

function hop(hops: number, spells: number[]) {
  const { context, seen } = testContext(league, hops * HOP);
  const run = new Run(hardForm(context));
  const moveTo = vi.spyOn(run.walk, "moveTo");
  const snapshot = vi.spyOn(run.walk, "snapshot");
  const hopping = new Hopping(run);
  for (const until of spells) hopping.advance(until);
  return { run, seen, moves: moveTo.mock.calls.flat(), kept: snapshot.mock.results.map(({ value }) => value) };
}

describe("hopping", { timeout: 120_000 }, () => {
  it("keeps a hop or goes back to a kept one, and still scores exactly", () => {
    const { run, moves, kept } = hop(12, [1]);
    expect(moves.length).toBeGreaterThan(0);
    expect(kept.slice(1).length + moves.length).toBe(12);
    for (const literals of moves) expect(kept.slice(1)).toContain(literals);
    const { structure, infeasibility } = evaluate(league.instance, run.walk.timetableOf(run.best.literals));
    expect([structure, infeasibility]).toEqual([0, run.best.infeasibility]);
    expect(infeasibility).toBeLessThan(evaluate(league.instance, league.start).infeasibility);
  });

  it("takes the same path wherever the threads stop to meet, and stops in the middle of a hop", () => {
    const [whole, cut] = [hop(3.5, [1]), hop(3.5, [0.1, 0.11, 0.6, 1])];
    expect(cut.run.walk.snapshot()).toEqual(whole.run.walk.snapshot());
    expect(cut.seen.spent).toBe(3.5 * HOP);
  });

  it("goes back to the start once it has stopped gaining", () => {
    const { run, moves, kept } = hop(2 * HOPPING.patience, [1]);
    expect(moves.filter((literals) => !kept.includes(literals))).toEqual([run.walk.literalsOf(league.start)]);
  });
});
