import { compareScores, createRandom, evaluate } from "@roundsmith/evaluator";
import { describe, expect, it } from "vitest";
import { formats, gameKeys, seededLeague, testContext } from "../../../../test-support/classical.js";
import { leagueOf, randomTimetable } from "../../../../test-support/index.js";
import { relaxedAnnealing } from "./relaxed-annealing.js";
import { USUAL } from "./full/tuning.js";
import { FullWalk } from "./full/walk.js";

const scoreOf = ({ infeasibility, objective }) => ({ infeasibility, objective });
const objectives = ["SC", "BM", "CR", "NONE"] as const;

/** Soft and hard rules that pin down each game of a hidden timetable's first slots. */
function planted(seed: number, teams: number, overrides = {}) {
  const random = createRandom(seed);
  const league = leagueOf(teams, overrides);
  const constraints = randomTimetable(random, league)
    .games.filter(({ slot }) => slot < 3)
    .map(({ home, away, slot }) => {
      return {
        type: "GA1",
        hard: slot === 0,
        penalty: 1,
        meetings: [{ home, away }],
        slots: { ids: [slot] },
        min: 1,
        max: 1,
      };
    });
  return { instance: { ...league, constraints }, start: randomTimetable(random, league) };
}

describe("the relaxed walk", { timeout: 120_000 }, () => {
  it("scores every whole timetable that it visits as the plain scorer does, in every format", () => {
    let checked = 0;
    formats.forEach((format, seed) => {
      const league = seededLeague(seed, {
        ...format,
        objective: objectives[seed % 4],
        constraints: 27,
        hardShare: 0.3,
      });
      const walk = new FullWalk(testContext(league, 0).context);
      walk.startFrom(walk.entriesOf(league.start));
      for (let batch = 0; batch < 60; batch++) {
        walk.forgetBest();
        walk.propose({ ...USUAL, temperature: 30, game: batch % 10 === 0 ? 0.5 : 2.5, hard: 0.1, swaps: 20 }, 500);
        if (walk.best.infeasibility === Infinity) continue;
        const evaluation = evaluate(league.instance, walk.timetableOf(walk.best.entries));
        expect(evaluation.structure).toBe(0);
        expect(scoreOf(walk.best)).toEqual(scoreOf(evaluation));
        checked++;
      }
    });
    expect(checked).toBeGreaterThan(20 * formats.length);
  });

  it("does so in a season of more than 64 slots", () => {
    const league = seededLeague(1, { teams: 14, roundRobins: 6, gameMode: "P", constraints: 45, hardShare: 0 });
    const walk = new FullWalk(testContext(league, 0).context);
    walk.startFrom(walk.entriesOf(league.start));
    const start = walk.best.objective;
    for (let batch = 0; batch < 200; batch++) walk.propose({ ...USUAL, temperature: 10, game: 5, swaps: 5 }, 2000);
    expect(walk.best.objective).toBeLessThan(start);
    expect(scoreOf(walk.best)).toEqual(scoreOf(evaluate(league.instance, walk.timetableOf(walk.best.entries))));
  });
});

describe("relaxedAnnealing", { timeout: 120_000 }, () => {
  it("returns a whole round robin that is no worse than its start, within the budget, in every format", async () => {
    for (const [seed, format] of formats.entries()) {
      const league = seededLeague(seed, {
        ...format,
        objective: objectives[seed % 4],
        constraints: 18,
        hardShare: 0.3,
      });
      const { context, seen } = testContext(league, 1 + 997 * (seed % 20));
      const evaluation = evaluate(league.instance, (await relaxedAnnealing.search(context)).timetable);
      expect(evaluation.structure).toBe(0);
      expect(compareScores(evaluation, evaluate(league.instance, league.start))).toBeLessThanOrEqual(0);
      expect(seen.spent).toBe(1 + 997 * (seed % 20));
    }
  });

  it.each([
    [10, { gameMode: "P" }],
    [9, { gameMode: "NULL" }],
    [10, { gameMode: "F" }],
    [8, { gameMode: "NULL", roundRobins: 3 }],
  ])("finds a planted optimum for %i teams in %j, and stops there", async (teams, format) => {
    const league = planted(1, teams, format);
    const { context, seen } = testContext(league, 20_000_000, { lowerBound: 0 });
    const { timetable } = await relaxedAnnealing.search(context);
    expect(scoreOf(evaluate(league.instance, timetable))).toEqual({ infeasibility: 0, objective: 0 });
    expect(seen.spent).toBeLessThan(10_000_000);
    expect(gameKeys(seen.reports.at(-1))).toEqual(gameKeys(timetable));
  });

  it.each([1, 2, 3])(
    "finds the fewest breaks for games that are all fixed in their slots, with seed %i",
    async (seed) => {
      const random = createRandom(seed);
      const league = leagueOf(6, { roundRobins: 1, objective: "BM" });
      const start = randomTimetable(random, league);
      const turn = ({ home, away, slot }) => ({ home: away, away: home, slot });
      const constraints = start.games.map((game) => {
        const meetings = [game, turn(game)].map(({ home, away }) => ({ home, away }));
        return { type: "GA1", hard: true, penalty: 1, meetings, slots: { ids: [game.slot] }, min: 1, max: 1 };
      });
      let fewest = Infinity;
      for (let turned = 0; turned < 2 ** (start.games.length - 1); turned++) {
        const games = start.games.map((game, index) => ((turned >> index) & 1 ? turn(game) : game));
        fewest = Math.min(fewest, evaluate(league, { games }).objective);
      }
      const instance = { ...league, constraints };
      const { timetable, cycles } = await relaxedAnnealing.search(testContext({ instance, start }, 100_000).context);
      expect(cycles.flipped.tried).toBeGreaterThan(0);
      expect(scoreOf(evaluate(instance, timetable))).toEqual({ infeasibility: 0, objective: fewest });
    },
  );

  it("replays a seed, and differs with another", async () => {
    const league = seededLeague(2, { teams: 10, roundRobins: 2, constraints: 45, hardShare: 0.1 });
    const solve = async (seed) =>
      gameKeys(
        (await relaxedAnnealing.search(testContext(league, 200_000, { random: createRandom(seed) }).context)).timetable,
      );
    expect(await solve(1)).toEqual(await solve(1));
    expect(await solve(1)).not.toEqual(await solve(2));
  });

  it.each(["NULL", "P", "M", "E"])("leaves locked games alone in game mode %s", async (gameMode) => {
    const league = seededLeague(3, { teams: 9, roundRobins: 2, gameMode, constraints: 36, hardShare: 0 });
    const locked = league.start.games.filter((_, index) => index % 7 === 0);
    const { timetable } = await relaxedAnnealing.search(testContext(league, 300_000, { locked }).context);
    expect(gameKeys(timetable)).toEqual(expect.arrayContaining(gameKeys({ games: locked })));
    expect(evaluate(league.instance, timetable).objective).toBeLessThan(
      evaluate(league.instance, league.start).objective,
    );
  });

  it("moves only a pair's two games where swapping their venues is enough", async () => {
    const league = leagueOf(10, { gameMode: "P" });
    const previous = randomTimetable(createRandom(4), league);
    const { home, slot } = previous.games[7];
    const closed = {
      type: "CA1",
      hard: true,
      penalty: 1,
      teams: { ids: [home] },
      slots: { ids: [slot] },
      mode: "H",
      min: 0,
      max: 0,
    };
    const instance = { ...league, constraints: [closed] };
    const { context } = testContext({ instance, start: previous }, 1_000_000, { previous, lowerBound: 0 });
    const { timetable } = await relaxedAnnealing.search(context);
    expect(evaluate(instance, timetable).infeasibility).toBe(0);
    expect(gameKeys(timetable).filter((key) => !gameKeys(previous).includes(key))).toHaveLength(2);
  });

  it("takes over another thread's better timetable", async () => {
    const league = planted(5, 12);
    const solutions = [];
    const listen = async (news) => (solutions.push(news.best), [news]);
    await relaxedAnnealing.search(testContext(league, 20_000_000, { lowerBound: 0, exchange: listen }).context);
    const tell = async (news) => [news, { ...news, best: solutions.at(-1) }];
    const { timetable } = await relaxedAnnealing.search(testContext(league, 100, { exchange: tell }).context);
    expect(scoreOf(evaluate(league.instance, timetable))).toEqual({ infeasibility: 0, objective: 0 });
  });
});
