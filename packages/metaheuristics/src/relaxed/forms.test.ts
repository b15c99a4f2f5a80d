import { createRandom, evaluate } from "@roundsmith/evaluator";
import { describe, expect, it } from "vitest";
import { seededLeague, testContext } from "../../../../test-support/classical.js";
import { leagueOf, randomTimetable } from "../../../../test-support/index.js";
import { Threads } from "./threads.js";
import { reachFeasibility } from "./full/feasibility.js";
import { hardForm, mirroredForm, pacedForm, phasedForm } from "./forms.js";
import { runCycle } from "./full/cycles.js";
import { FullWalk } from "./full/walk.js";
import { relaxedAnnealing } from "./relaxed-annealing.js";
import { Annealer } from "./annealer.js";

const scoreOf = ({ infeasibility, objective }) => ({ infeasibility, objective });

function separated(min: number, overrides = {}) {
  const league = leagueOf(10, { gameMode: "NULL", ...overrides });
  const teams = { ids: league.teams.map((_, id) => id) };
  const instance = { ...league, constraints: [{ type: "SE1", hard: false, penalty: 10, teams, min }] };
  return { instance, start: randomTimetable(createRandom(1), instance) };
}

/** A league with soft rules, and hard ones that fix the venues of a hidden timetable's first slots. */
function tight(seed: number) {
  const { instance, start } = seededLeague(seed, { teams: 10, roundRobins: 2, constraints: 27, hardShare: 0 });
  const closed = randomTimetable(createRandom(seed + 100), instance)
    .games.filter(({ slot }) => slot < 8)
    .map(({ away, slot }) => {
      return {
        type: "CA1",
        hard: true,
        penalty: 1,
        teams: { ids: [away] },
        slots: { ids: [slot] },
        mode: "H",
        min: 0,
        max: 0,
      };
    });
  return { instance: { ...instance, constraints: [...instance.constraints, ...closed] }, start };
}

describe("the paced form", () => {
  const league = leagueOf(8, { gameMode: "NULL" });
  const [teams, slots] = [
    { ids: [...league.teams.keys()] },
    Array.from({ length: 40 }, (_, id) => ({ name: `${id}` })),
  ];
  const level = { type: "FA2", hard: true, penalty: 1, teams, slots: { ids: [...slots.keys()] }, mode: "HA", limit: 2 };
  const contextUnder = (rule) =>
    testContext({ instance: { ...league, slots, timeRelaxed: true, constraints: [rule] }, start: { games: [] } }, 5000)
      .context;

  it("has only timetables that keep the teams level", async () => {
    const context = contextUnder(level);
    const form = pacedForm(context);
    const { timetable } = await relaxedAnnealing.search(form);
    expect([form, context].map(({ instance }) => evaluate(instance, timetable).infeasibility)).toEqual([0, 0]);
  });

  it("exists only for a hard limit on all games played", () => {
    expect(pacedForm(contextUnder({ ...level, hard: false }))).toBeUndefined();
    expect(pacedForm(contextUnder({ ...level, mode: "H" }))).toBeUndefined();
  });
});

describe("the phased form", () => {
  it("exists only for a free double round robin with a long separation and no locked game", () => {
    const modeOf = (league, overrides = {}) => phasedForm(testContext(league, 0, overrides).context)?.instance.gameMode;
    expect(modeOf(separated(5))).toBe("P");
    expect(modeOf(separated(4))).toBeUndefined();
    expect(modeOf(separated(5, { gameMode: "M" }))).toBeUndefined();
    expect(modeOf(separated(5, { roundRobins: 3 }))).toBeUndefined();
    expect(modeOf(separated(5), { locked: separated(5).start.games.slice(0, 1) })).toBeUndefined();
  });

  it("passes its solutions to the real instance's annealer, even from a start that is not phased", async () => {
    const league = separated(6);
    const { context, seen } = testContext(league, 500_000);
    const annealer = new Annealer(new FullWalk(context));
    const phased = new Annealer(new FullWalk(phasedForm(context)), annealer);
    expect(phased.startFrom(annealer.best)).toBe(false);
    expect(await runCycle(phased, "melted", annealer.best, 1)).toBe(true);
    const timetable = seen.reports.at(-1);
    expect(evaluate({ ...league.instance, gameMode: "P" }, timetable).infeasibility).toBe(0);
    expect(scoreOf(annealer.best)).toEqual(scoreOf(evaluate(league.instance, timetable)));
    expect(annealer.best.objective).toBeLessThan(evaluate(league.instance, league.start).objective);
  });
});

describe("the mirrored form", { timeout: 60_000 }, () => {
  const upTo = (count) => ({ ids: [...Array(count).keys()] });
  const random = createRandom(3);
  const fewBreaks = {
    type: "BR2",
    hard: true,
    penalty: 1,
    teams: upTo(12),
    slots: upTo(22),
    comparison: "LEQ",
    limit: 44,
  };
  const runs = upTo(24).ids.map((index) => {
    const team = index % 12;
    const opponents = { ids: random.shuffle(upTo(12).ids.filter((other) => other !== team)).slice(0, 5) };
    const run = { mode: "HA", unit: "SLOTS", length: 4, min: 0, max: 2 };
    return { type: "CA3", hard: false, penalty: 5, teams: { ids: [team] }, opponents, ...run };
  });
  const leagueUnder = (...more) => {
    const instance = leagueOf(12, { gameMode: "P", constraints: [fewBreaks, ...runs, ...more] });
    return { instance, start: randomTimetable(createRandom(1), instance) };
  };
  const solve = async (league, params = {}) => {
    const { timetable } = await relaxedAnnealing.search(testContext(league, 4_000_000, { params }).context);
    return evaluate(league.instance, timetable);
  };

  it("is not for a re-plan", () => {
    const league = leagueUnder();
    const modeOf = (overrides) => mirroredForm(testContext(league, 0, overrides).context)?.instance.gameMode;
    expect(modeOf({})).toBe("M");
    expect(modeOf({ locked: league.start.games.slice(0, 1) })).toBeUndefined();
    expect(modeOf({ previous: league.start })).toBeUndefined();
  });

  it("finds better runs of opponents under a limit on breaks", async () => {
    const [mirrored, real] = [await solve(leagueUnder()), await solve(leagueUnder(), { forms: false })];
    expect([mirrored.infeasibility, real.infeasibility]).toEqual([0, 0]);
    expect(mirrored.objective).toBeLessThan(real.objective);
  });

  it("is given up where the hard rules allow no mirrored timetable", async () => {
    const slots = { ids: [3, 14] };
    const closed = { type: "CA1", hard: true, penalty: 1, teams: upTo(1), slots, mode: "H", min: 0, max: 0 };
    const league = leagueUnder(closed);
    expect(mirroredForm(testContext(league, 0).context)).toBeDefined();
    const { timetable, cycles } = await relaxedAnnealing.search(testContext(league, 4_000_000).context);
    expect(evaluate(league.instance, timetable).infeasibility).toBe(0);
    expect(cycles.held.tried).toBeGreaterThan(2);
    expect(evaluate(league.instance, timetable).objective).toBeLessThan(
      evaluate(league.instance, league.start).objective,
    );
  });
});

describe.each([1, 2, 3])("the hard form, with seed %i", (seed) => {
  const league = tight(seed);

  it("keeps the infeasibility and has no objective", () => {
    const { infeasibility } = evaluate(league.instance, league.start);
    const form = hardForm(testContext(league, 0).context);
    expect(infeasibility).toBeGreaterThan(0);
    expect(scoreOf(evaluate(form.instance, league.start))).toEqual({ infeasibility, objective: 0 });
  });

  it("is left at the first feasible timetable, which is scored under all the rules", async () => {
    const { context, seen } = testContext(league, 20_000_000);
    const threads = new Threads(new Annealer(new FullWalk(context)));
    await reachFeasibility(threads);
    const { objective } = evaluate(league.instance, seen.reports.at(-1));
    expect(objective).toBeGreaterThan(0);
    expect(scoreOf(threads.annealer.best)).toEqual({ infeasibility: 0, objective });
    expect(seen.spent).toBeLessThan(2_000_000);
  });
});
