import { createRandom, evaluate } from "@roundsmith/evaluator";
import { describe, expect, it } from "vitest";
import { build, countingBudget } from "../../../test-support/construct.js";
import { leagueOf } from "../../../test-support/league-of.js";
import { auto } from "./auto.js";
import { circle } from "./circle.js";
import { firstBreak } from "./first-break.js";

const upTo = (count) => ({ ids: [...Array(count).keys()] });
const breakLimit = (hard, limit) => ({
  type: "BR2",
  hard,
  penalty: 1,
  teams: upTo(8),
  slots: upTo(14),
  comparison: "LEQ",
  limit,
});
// No pattern of the circle method has these three home games running.
const closed = { type: "CA1", hard: true, penalty: 1, teams: upTo(1), slots: upTo(3), mode: "A", min: 0, max: 0 };
const fixedGames = build(circle, leagueOf(8, { gameMode: "P" }), 1, 9).games.map(({ home, away, slot }) => {
  return { type: "GA1", hard: true, penalty: 1, meetings: [{ home, away }], slots: { ids: [slot] }, min: 1, max: 1 };
});

describe("auto", { timeout: 60_000 }, () => {
  it.each([
    ["breaks are the objective", { objective: "BM", constraints: [closed] }],
    ["breaks have a soft limit", { constraints: [closed, breakLimit(false, 6)] }],
    ["breaks have a tight hard limit", { constraints: [closed, breakLimit(true, 16)] }],
  ])("picks first-break where %s", (_, overrides) => {
    const instance = leagueOf(8, { gameMode: "P", ...overrides });
    expect(build(auto, instance, 40_000)).toEqual(build(firstBreak, instance, 40_000));
    expect(build(auto, instance, 40_000)).not.toEqual(build(circle, instance));
  });

  it.each([
    ["breaks are free", 8, { constraints: [closed] }],
    ["the limit on breaks is loose", 8, { constraints: [closed, breakLimit(true, 40)] }],
    ["the circle is as good as any", 8, { objective: "BM" }],
    ["most games are fixed", 8, { objective: "BM", constraints: fixedGames }],
    ["the league is large", 40, { objective: "BM", constraints: [closed] }],
  ])("picks the circle method, and spends nothing, where %s", (_, teams, overrides) => {
    const instance = leagueOf(teams, { gameMode: "P", ...overrides });
    const budget = countingBudget(100_000);
    expect(auto.construct({ instance, random: createRandom(1), budget, params: {} })).toEqual(build(circle, instance));
    expect(budget.spent).toBe(0);
  });

  it("keeps the circle method's timetable where first-break's breaks far more hard rules", () => {
    // The last two of three legs must be a double round robin, which patterns alone can't see.
    const lateLegs = { ids: upTo(33).ids.slice(11) };
    const returns = ["H", "A"].map((mode) => {
      return {
        type: "CA2",
        hard: true,
        penalty: 1,
        teams: upTo(12),
        opponents: upTo(12),
        slots: lateLegs,
        mode,
        scope: "EVERY",
        min: 1,
        max: 1,
      };
    });
    const instance = leagueOf(12, {
      gameMode: "P",
      roundRobins: 3,
      objective: "BM",
      constraints: [closed, ...returns],
    });
    expect(evaluate(instance, build(firstBreak, instance, 400_000)).infeasibility).toBeGreaterThan(40);
    expect(build(auto, instance, 400_000)).toEqual(build(circle, instance));
  });
});
