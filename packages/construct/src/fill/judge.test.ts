import { describe, expect, it } from "vitest";
import { build } from "../../../../test-support/construct.js";
import { leagueOf } from "../../../../test-support/index.js";
import { circle } from "../circle.js";
import { OpenSlots } from "../patterns/open-slots.js";
import { AWAY, HOME, PatternSet } from "../patterns/pattern-set.js";
import { gameOdds } from "./game-odds.js";
import { Judge } from "./judge.js";

const UNMET = 10;

function judgeOf(instance, timetable) {
  const patterns = new PatternSet(instance);
  patterns.load(timetable);
  return { patterns, judge: new Judge(instance, patterns, new OpenSlots(instance), gameOdds(instance, 2), UNMET) };
}

const energyOf = (instance, timetable) => judgeOf(instance, timetable).judge.judge(400).energy;
const listing = (meetings, slots, rest) => ({ type: "GA1", meetings, slots: { ids: slots }, penalty: 10, ...rest });

describe.each(["NULL", "P", "M"])("the judge of patterns, in game mode %s", (gameMode) => {
  const league = leagueOf(8, { gameMode, roundRobins: 2 });
  const timetable = build(circle, league, 1, 3);
  const plain = energyOf(league, timetable);
  const inFirstSlot = timetable.games.filter(({ slot }) => slot === 0).map(({ home, away }) => ({ home, away }));
  const reversed = inFirstSlot.map(({ home, away }) => ({ home: away, away: home }));
  const under = (rule) => energyOf({ ...league, constraints: [rule] }, timetable);

  it("finds a set dearer that can't be played", () => {
    // Half of the teams are always at home, and so never meet each other.
    const games = timetable.games.map(({ slot }, i) => ({ home: i % 4, away: 4 + (i % 4), slot }));
    expect(energyOf(league, { games })).toBeGreaterThan(plain + UNMET);
  });

  it("finds a set dearer that has no room for the games that a hard rule asks for", () => {
    const asking = (meetings) => under(listing(meetings, [0], { hard: true, min: 2, max: 4 }));
    expect(asking(inFirstSlot)).toBeLessThan(plain + UNMET);
    expect(asking(reversed)).toBeGreaterThan(plain + UNMET);
  });

  it("finds a set dearer that can't keep a hard limit on some teams' games in one slot", () => {
    // Six teams of eight play at least two games among themselves.
    const left = [inFirstSlot[0].home, inFirstSlot[1].away];
    const limiting = (max) => {
      const teams = { ids: [...league.teams.keys()].filter((team) => !left.includes(team)) };
      const where = { slots: { ids: [0] }, mode: "HA", scope: "EVERY" };
      return under({ type: "CA4", hard: true, penalty: 1, teams, opponents: teams, ...where, min: 0, max });
    };
    expect(limiting(2)).toBeLessThan(plain + UNMET);
    expect(limiting(1)).toBeGreaterThan(plain + UNMET);
  });

  it("finds a set dearer in which a game fits only where a soft rule is against it", () => {
    const [game] = inFirstSlot;
    const { patterns } = judgeOf(league, timetable);
    const slots = league.slots.map((_, slot) => slot);
    const fits = (slot) => patterns.has(game.home, HOME, slot) && patterns.has(game.away, AWAY, slot);
    const against = (where) => under(listing([game], slots.filter(where), { hard: false, min: 0, max: 0 }));
    expect(against(fits)).toBeGreaterThan(against((slot) => !fits(slot)) + 3);
  });

  it("gives up on a set once it is over the bar, and on no other", () => {
    const { judge } = judgeOf(league, timetable);
    expect(judge.judge(400, undefined, plain - 1)).toBeUndefined();
    expect(judge.judge(400, undefined, plain + 1).energy).toBeCloseTo(plain);
  });
});
