import { describe, expect, it } from "vitest";
import { leagueOf } from "../../../../test-support/league-of.js";
import { breakAllowance, shareOfFixedGames, suitsMirror } from "./traits.js";

const upTo = (count) => ({ ids: [...Array(count).keys()] });
const under = (constraints, overrides = {}) => leagueOf(8, { gameMode: "P", constraints, ...overrides });
const hard = { hard: true, penalty: 1 };
const inAll = (limit, rest = {}) => {
  return { type: "BR2", ...hard, teams: upTo(8), slots: upTo(14), comparison: "LEQ", limit, ...rest };
};
const ofEach = (limit, rest = {}) => ({ ...inAll(limit), type: "BR1", mode: "HA", ...rest });
const inSlots = (ids, meetings, rest = {}) => {
  const listed = meetings.map(([home, away]) => ({ home, away }));
  return { type: "GA1", ...hard, meetings: listed, slots: { ids }, min: 1, max: 1, ...rest };
};

describe("breakAllowance", () => {
  it.each([
    ["a limit on all breaks", [inAll(24)], 3],
    ["a limit for each team in half of the season", [ofEach(1, { slots: upTo(7) })], 2],
    ["the tightest of several", [inAll(24), ofEach(2)], 2],
    ["a soft limit", [inAll(24, { hard: false })], Infinity],
    ["a limit on a few slots", [ofEach(0, { slots: upTo(4) })], Infinity],
    ["a limit on half of the teams", [ofEach(0, { teams: upTo(4) })], Infinity],
    ["a limit on home breaks", [ofEach(1, { mode: "H" })], Infinity],
  ])("reads %s", (_, rules, allowance) => {
    expect(breakAllowance(under(rules))).toBe(allowance);
  });
});

describe("shareOfFixedGames", () => {
  const [game, back, other] = [
    [0, 1],
    [1, 0],
    [2, 3],
  ];
  it.each([
    ["a game at either venue", [inSlots([0], [game, back])], 1],
    ["a game that two rules fix", [inSlots([0], [game]), inSlots([0], [game, back])], 1],
    ["two games that are both asked for", [inSlots([0], [game, other], { min: 2, max: 2 })], 2],
    ["one of two games", [inSlots([0], [game, other])], 0],
    ["a game in one of two slots", [inSlots([0, 1], [game])], 0],
    ["a wish", [inSlots([0], [game], { hard: false })], 0],
  ])("counts %s", (_, rules, games) => {
    expect(shareOfFixedGames(under(rules))).toBe(games / 56);
  });

  it("counts the repeats that the game mode ties to a game, once", () => {
    expect(shareOfFixedGames(under([inSlots([0], [game]), inSlots([7], [back])], { gameMode: "M" }))).toBe(2 / 56);
    expect(shareOfFixedGames(under([inSlots([7], [back])], { gameMode: "M" }))).toBe(2 / 56);
  });
});

describe("suitsMirror", () => {
  const run = { type: "CA3", hard: false, penalty: 5, mode: "HA", unit: "SLOTS", length: 4, min: 0, max: 2 };
  const runs = { ...run, teams: upTo(8), opponents: upTo(3) };

  it.each([
    ["runs of opponents under few breaks", [runs, inAll(32)], {}, true],
    ["a free season", [runs, inAll(32)], { gameMode: "NULL" }, true],
    ["a wish for a game", [runs, inAll(32), inSlots([0], [[0, 1]], { hard: false })], {}, true],
    ["a fixed game", [runs, inAll(32), inSlots([0], [[0, 1]])], {}, false],
    ["a loose limit on breaks", [runs, inAll(40)], {}, false],
    ["runs of venues", [{ ...runs, opponents: upTo(8) }, inAll(32)], {}, false],
    ["a season that is tied already", [runs, inAll(32)], { gameMode: "F" }, false],
  ])("judges %s", (_, rules, overrides, suits) => {
    expect(suitsMirror(under(rules, overrides))).toBe(suits);
  });
});
