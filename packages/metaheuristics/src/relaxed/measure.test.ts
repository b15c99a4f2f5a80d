import { createRandom } from "@roundsmith/evaluator";
import { describe, expect, it } from "vitest";
import { leagueOf, randomTimetable } from "../../../../test-support/index.js";
import { measure } from "./measure.js";

const upTo = (count) => ({ ids: [...Array(count).keys()] });
const league = leagueOf(8, { gameMode: "P", objective: "BM" });

describe("measure", () => {
  it.each([
    [24, true, true],
    [25, true, false],
    [24, false, false],
  ])("says of a limit of %i breaks for 8 teams, hard: %s, that it rations them: %s", (limit, hard, rations) => {
    const rule = { type: "BR2", hard, penalty: 1, teams: upTo(8), slots: upTo(14), comparison: "LEQ", limit };
    expect(measure({ ...league, constraints: [rule] }).breaksRationed).toBe(rations);
  });

  it.each([
    [28, true],
    [29, false],
  ])("says with %i of 56 games fixed that patterns are worth keeping: %s", (fixed, keeps) => {
    const constraints = randomTimetable(createRandom(1), league)
      .games.slice(0, fixed)
      .map(({ home, away, slot }) => {
        const meetings = [
          { home, away },
          { home: away, away: home },
        ];
        return { type: "GA1", hard: true, penalty: 1, meetings, slots: { ids: [slot] }, min: 1, max: 1 };
      });
    expect(measure({ ...league, constraints })).toMatchObject({ breaksMatter: keeps, breaksPriced: keeps });
  });
});
