import { createRandom } from "@roundsmith/evaluator";
import { describe, expect, it } from "vitest";
import { testContext } from "../../../../../test-support/classical.js";
import { leagueOf, randomTimetable } from "../../../../../test-support/index.js";
import { relaxedAnnealing } from "../relaxed-annealing.js";

const upTo = (count) => ({ ids: [...Array(count).keys()] });

/** The sets of patterns that a run asks for, in a league of eight that can't be made feasible. */
async function setsTried(limit, params = {}) {
  const random = createRandom(1);
  const breaks = { type: "BR2", hard: true, penalty: 1, teams: upTo(8), slots: upTo(14), comparison: "LEQ", limit };
  const neverHome = { type: "CA1", hard: true, penalty: 1, teams: upTo(1), slots: upTo(14), mode: "H", min: 0, max: 0 };
  const instance = leagueOf(8, { gameMode: "P", constraints: [breaks, neverHome] });
  let sets = 0;
  const restart = () => (sets++, randomTimetable(random, instance));
  const { context } = testContext({ instance, start: randomTimetable(random, instance) }, 100_000, { restart, params });
  await relaxedAnnealing.search(context);
  return sets;
}

describe("fills for feasibility", { timeout: 60_000 }, () => {
  it("are given up after the start and two more sets that come nowhere near", async () => {
    expect(await setsTried(24)).toBe(2);
  });

  it("go on while they come near", async () => {
    expect(await setsTried(24, { "trials.near": 1000 })).toBeGreaterThan(10);
  });

  it("are not made under a loose limit on breaks", async () => {
    expect(await setsTried(25)).toBe(0);
  });
});
