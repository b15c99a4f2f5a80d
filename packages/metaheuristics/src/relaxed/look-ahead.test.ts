import { createRandom } from "@roundsmith/evaluator";
import { describe, expect, it } from "vitest";
import { testContext } from "../../../../test-support/classical.js";
import { SEASON_KINDS, randomGames, randomSeason, randomTimetable } from "../../../../test-support/index.js";
import { HARD_ONLY } from "./chains/tuning.js";
import { ChainWalk } from "./chains/walk.js";
import { USUAL } from "./full/tuning.js";
import { FullWalk } from "./full/walk.js";
import { COMMON } from "./tuning.js";

// Faults are free and every rule is soft, so a move's true price is its change of the objective.
const FREE = { temperature: 20, game: 0, breaks: 0, swaps: 0, multiplierRate: 0 };

function randomGame(random, { teams, slots }) {
  const [home, away] = random.shuffle([...teams.keys()]);
  return [random.int(slots.length), home, away];
}

describe("the walk for full slots", () => {
  /** Says for random moves whether each is made under a limit just below its true price, and just above. */
  function* verdicts(options, margin: number) {
    for (let seed = 0; seed < 40; seed++) {
      const random = createRandom(seed);
      const instance = randomSeason(random, { kind: "compact", gameMode: "NULL", hardShare: 0, ...options });
      const walk = new FullWalk(testContext({ instance, start: randomTimetable(random, instance) }, 0).context);
      const { kernel } = walk;
      walk.startFrom(walk.entriesOf(walk.context.start));
      for (let move = 0; move < 40; move++) {
        walk.propose({ ...USUAL, ...FREE }, 0);
        kernel.margin.value += margin;
        const game = [...randomGame(random, instance), random.int(2)];
        game[0] %= kernel.freeSlots.value;
        const [before, cost] = [walk.snapshot(), kernel.softCost.value];
        const isMade = (limit: number) => {
          walk.moveTo(before);
          kernel.probeFull(...game, limit);
          return walk.snapshot().some((entry, cell) => entry !== before[cell]);
        };
        if (!isMade(Infinity)) continue;
        const price = kernel.softCost.value - cost;
        const flips = before[game[1] * instance.slots.length + game[0]] >> 1 === game[2];
        yield { price, flips, below: isMade(price - 0.5), above: isMade(price + 0.5) };
      }
    }
  }

  const wrong = (all) => all.filter(({ below, above }) => below || !above);

  it("prices counters, costs and a pair's meetings exactly", () => {
    const types = ["CA1", "CA2", "CA3", "CA4", "GA1", "SE1", "FA3"];
    const all = [...verdicts({ types, teams: 6, objective: "CR" }, 1e6)];
    expect(all.filter(({ price }) => price !== 0).length).toBeGreaterThan(1000);
    expect(wrong(all)).toEqual([]);
  });

  it.each([
    ["M", 2],
    ["I", 2],
    ["E", 2],
    ["F", 2],
    ["M", 3],
  ])("prices a move with its images in game mode %s, with %i legs", (gameMode, roundRobins) => {
    const types = ["CA1", "CA2", "CA3", "CA4", "GA1"];
    const all = [...verdicts({ types, gameMode, roundRobins, teams: 6, objective: "CR" }, 1e6)];
    expect(all.filter(({ price }) => price !== 0).length).toBeGreaterThan(1000);
    expect(all.filter(({ below }) => below)).toEqual([]);
    // A rule that counts one game in several legs may be overpriced.
    expect(wrong(all).length).toBeLessThan(0.02 * all.length);
  });

  it.each(["M", "I", "E", "F"])("foresees the breaks of a move and its images in game mode %s", (gameMode) => {
    const options = { constraints: 0, gameMode, teams: 6, roundRobins: 2, objective: "BM" };
    const all = [...verdicts(options, -COMMON.margin * FREE.temperature)];
    expect(all.filter(({ price }) => price < 0).length).toBeGreaterThan(100);
    expect(wrong(all)).toEqual([]);
  });

  it.each([
    ["TR", "NULL", 6],
    ["TR", "NULL", 5],
    ["TR", "M", 6],
    ["TR", "M", 7],
    ["CO", "NULL", 5],
    ["CO", "M", 6],
  ])("prices %s exactly in game mode %s with %i teams", (objective, gameMode, teams) => {
    // Without a margin, a move whose gain is not foreseen is cut.
    const all = [
      ...verdicts({ constraints: 0, gameMode, teams, roundRobins: 2, objective }, -COMMON.margin * FREE.temperature),
    ];
    expect(all.filter(({ price }) => price < 0).length).toBeGreaterThan(100);
    expect(wrong(all)).toEqual([]);
  });

  it("prices SE1 alone wrongly only in the rare flip of a surplus game", () => {
    const all = [...verdicts({ types: ["SE1"], teams: 6, objective: "SC", constraints: 3 }, 1e6)];
    expect(wrong(all).filter(({ flips }) => !flips)).toEqual([]);
    expect(wrong(all).length).toBeLessThan(0.02 * all.length);
  });

  it("makes no move that is too dear, under any rule and with its early cuts", () => {
    const all = [...verdicts({ teams: 6 }, 0)];
    expect(all.filter(({ below }) => below)).toEqual([]);
    expect(all.filter(({ above }) => above).length).toBeGreaterThan(500);
  });
});

describe.each(SEASON_KINDS)("a chain's estimate in %s seasons", (kind) => {
  /** By how much the estimates of random steps exceed their true prices. */
  function errors(options) {
    const found = [];
    for (let seed = 0; seed < 20; seed++) {
      const random = createRandom(seed);
      const instance = randomSeason(random, { kind, gameMode: "NULL", hardShare: 0, constraints: 9, ...options });
      const walk = new ChainWalk(testContext({ instance, start: randomGames(random, instance) }, 0).context);
      const { kernel } = walk;
      walk.startFrom(walk.entriesOf(walk.context.start));
      walk.propose({ ...HARD_ONLY, ...FREE }, 0);
      for (let step = 0; step < 40; step++) {
        const cost = kernel.softCost.value;
        const estimate = kernel.probeChain(...randomGame(random, instance), step % 2);
        if (!Number.isNaN(estimate)) found.push(estimate - (kernel.softCost.value - cost));
      }
    }
    expect(found.length).toBeGreaterThan(100);
    return found;
  }

  it.each(["SC", "CR", "TR"])("is exact for the rules on one team's cells under the objective %s", (objective) => {
    expect(errors({ types: ["CA1", "CA2"], objective }).filter((error) => error !== 0)).toEqual([]);
  });
});
