import { createRandom, evaluate } from "@roundsmith/evaluator";
import { describe, expect, it } from "vitest";
import { build, countBreaks, countingBudget, FORMATS, formatFaults } from "../../../test-support/construct.js";
import { leagueOf, randomInstance } from "../../../test-support/index.js";
import { circle } from "./circle.js";
import { firstBreak } from "./first-break.js";

const hard = { hard: true, penalty: 1 };

/** A league whose hard rules, on venues and on three games, are all met by a timetable with the fewest breaks. */
function planted(teams, format) {
  const league = leagueOf(teams, { ...format, objective: "BM" });
  const hidden = build(circle, league, 1, 99);
  const games = createRandom(5).shuffle(hidden.games);
  const closed = games.slice(0, teams).map(({ away, slot }) => {
    return { type: "CA1", ...hard, teams: { ids: [away] }, slots: { ids: [slot] }, mode: "H", min: 0, max: 0 };
  });
  const fixed = games.slice(-3).map(({ home, away, slot }) => {
    return { type: "GA1", ...hard, meetings: [{ home, away }], slots: { ids: [slot] }, min: 1, max: 1 };
  });
  return { instance: { ...league, constraints: [...closed, ...fixed] }, fewest: countBreaks(hidden) };
}

describe("first-break", { timeout: 120_000 }, () => {
  it.each(FORMATS)("builds a whole $roundRobins-fold $gameMode season whatever the rules ask", (format) => {
    for (const teams of [2, 3, 4, 7, 8]) {
      const instance = randomInstance(createRandom(teams), { ...format, teams });
      expect(formatFaults(instance, build(firstBreak, instance, 2000))).toEqual([]);
    }
  });

  it.each([
    { teams: 10, roundRobins: 1, gameMode: "NULL" },
    { teams: 10, roundRobins: 2, gameMode: "NULL" },
    { teams: 8, roundRobins: 2, gameMode: "P" },
    { teams: 12, roundRobins: 2, gameMode: "M" },
    { teams: 10, roundRobins: 2, gameMode: "F" },
    { teams: 7, roundRobins: 2, gameMode: "M" },
  ])("meets the hard rules with the fewest breaks: $teams teams, $roundRobins × $gameMode", ({ teams, ...format }) => {
    const { instance, fewest } = planted(teams, format);
    expect(evaluate(instance, build(circle, instance)).infeasibility).toBeGreaterThan(0);
    expect(evaluate(instance, build(firstBreak, instance, 300_000))).toMatchObject({
      infeasibility: 0,
      objective: fewest,
    });
  });

  it("mostly mirrors its patterns where meetings should lie far apart", () => {
    const apart = { type: "SE1", hard: false, penalty: 1, teams: { ids: [...Array(8).keys()] }, min: 4 };
    const instance = leagueOf(8, { gameMode: "NULL", objective: "BM", constraints: [apart] });
    const isMirrored = (attempt) => {
      const context = { instance, attempt, random: createRandom(1), budget: countingBudget(50_000), params: {} };
      return formatFaults({ ...instance, gameMode: "M" }, firstBreak.construct(context)).length === 0;
    };
    expect([0, 1, 2, 3, 4].map(isMirrored)).toEqual([true, true, true, false, true]);
  });

  it("meets a limit on breaks that is above the minimum", () => {
    const league = leagueOf(10, { gameMode: "P" });
    const all = { teams: { ids: [...league.teams.keys()] }, slots: { ids: [...league.slots.keys()] } };
    const instance = { ...league, constraints: [{ type: "BR2", ...hard, ...all, comparison: "EQ", limit: 30 }] };
    expect(countBreaks(build(firstBreak, instance, 50_000))).toBe(30);
  });

  it("replays from a seed", () => {
    const instance = randomInstance(createRandom(1), { teams: 8 });
    expect(build(firstBreak, instance, 10_000, 4)).toEqual(build(firstBreak, instance, 10_000, 4));
    expect(build(firstBreak, instance, 10_000, 4)).not.toEqual(build(firstBreak, instance, 10_000, 5));
  });

  it.each([0, 5, 50_000])("takes its share of %i iterations, each time it is called", (iterations) => {
    const instance = randomInstance(createRandom(1), { teams: 8 });
    const budget = countingBudget(iterations);
    for (const calls of [1, 2]) {
      const timetable = firstBreak.construct({ instance, random: createRandom(1), budget, params: {} });
      expect(formatFaults(instance, timetable)).toEqual([]);
      expect(budget.spent).toBeLessThanOrEqual(0.06 * iterations * calls);
      expect(budget.spent).toBeGreaterThanOrEqual(0.059 * iterations * calls - calls);
    }
  });

  it("ends where the budget has no limit", () => {
    const instance = randomInstance(createRandom(1), { teams: 4 });
    expect(formatFaults(instance, build(firstBreak, instance, Infinity))).toEqual([]);
  });

  it("stops as soon as its patterns cannot be better", () => {
    const budget = countingBudget(1e8);
    const { instance } = planted(8, { gameMode: "M" });
    firstBreak.construct({ instance, random: createRandom(1), budget, params: {} });
    expect(budget.spent).toBeLessThan(1e6);
  });
});
