// Usage: node benchmarks/scale.mjs. Times the command on made-up leagues of growing size, each in its own process.
// They stay in data/made-up, for plans to use.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom } from "../packages/evaluator/dist/index.js";
import { writeInstance } from "../packages/robinx-model/dist/index.js";

const MAIN = join(import.meta.dirname, "../apps/cli/dist/main.js");
const PEAK = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

const named = (count, word) => Array.from({ length: count }, (_, id) => ({ name: `${word} ${id}` }));
const all = (items) => ({ ids: [...items.keys()] });
const rule = (type, hard, rest) => ({ type, hard, penalty: 1, min: 0, ...rest });

/** A phased double round robin: short runs, two shared grounds, and two closed dates and one wish a team per `load`. */
function league(size, load) {
  const random = createRandom(size);
  const [teams, slots] = [named(size, "Team"), named(2 * size - 2, "Slot")];
  const some = (items, count) => ({ ids: random.shuffle([...items.keys()]).slice(0, count) });
  const everyone = { teams: all(teams), opponents: all(teams) };
  const ground = (ids) => ({ ...everyone, teams: { ids }, slots: all(slots), mode: "H", scope: "EVERY", max: 1 });
  const constraints = [
    ...["H", "A"].map((mode) => rule("CA3", true, { ...everyone, mode, length: 4, unit: "SLOTS", max: 3 })),
    ...[0, 2].map((first) => rule("CA4", true, ground([first, first + 1]))),
  ];
  for (let i = 0; i < size * load; i++) {
    const team = { ids: [i % size] };
    const wish = { opponents: some(teams, 5), slots: some(slots, 5), mode: "HA", scope: "GLOBAL", max: 1 };
    constraints.push(rule("CA1", i >= 4 && i < size, { teams: team, slots: some(slots, 2), mode: "H", max: 0 }));
    constraints.push(rule("CA2", false, { teams: team, ...wish }));
  }
  return { name: `Scale ${size}`, teams, slots, roundRobins: 2, gameMode: "P", objective: "SC", constraints };
}

/** Leagues of 12 over 90 dates. Each team hosts on 20 of them, shares its ground with one of the next league, and wants rests. */
function season(count) {
  const random = createRandom(count);
  const leagues = named(count, "League").map((one, id) => ({ ...one, id }));
  const teams = named(12 * count, "Team").map((team, id) => ({ ...team, league: Math.floor(id / 12) }));
  const slots = named(90, "Date");
  const rests = { teams: all(teams), opponents: all(teams), mode: "HA", unit: "SLOTS", max: 1 };
  const constraints = [rule("CA3", true, { ...rests, length: 2 }), rule("CA3", false, { ...rests, length: 3 })];
  for (const team of teams.keys()) {
    const closed = { ids: random.shuffle([...slots.keys()]).slice(20) };
    constraints.push(rule("CA1", true, { teams: { ids: [team] }, slots: closed, mode: "H", max: 0 }));
    if (team % 2 === 1) continue;
    const ground = { teams: { ids: [team, (team + 13) % teams.length] }, opponents: all(teams), slots: all(slots) };
    constraints.push(rule("CA4", true, { ...ground, mode: "H", scope: "EVERY", max: 1 }));
  }
  const format = { roundRobins: 2, gameMode: "NULL", timeRelaxed: true, objective: "SC" };
  return { name: `Season ${count}`, leagues, teams, slots, ...format, constraints };
}

function measure(file, flags) {
  const args = ["--import", PEAK, MAIN, "solve", file, "--json", "--quiet", "--threads=2", "--seed=1", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: Infinity });
  return { ...JSON.parse(stdout), megabytes: Math.round(Number(stderr.trim().split("\n").at(-1)) / 1024) };
}

const folder = join(import.meta.dirname, "data/made-up");
mkdirSync(folder, { recursive: true });
const rows = [];
const instances = [
  ...[20, 40, 100].flatMap((size) => [1, 10].map((load) => league(size, load))),
  ...[3, 25, 30].map(season),
];
for (const instance of instances) {
  const file = join(folder, `teams-${instance.teams.length}-rules-${instance.constraints.length}.xml`);
  writeFileSync(file, writeInstance(instance));
  const setUp = measure(file, ["--iterations=2"]).seconds;
  const { trace, iterations, seconds, megabytes } = measure(file, ["--time=10"]);
  const feasibleAfter = trace.find(({ infeasibility }) => infeasibility === 0)?.seconds;
  const millionsASecond = Number((iterations / seconds / 1e6).toFixed(1));
  const size = { teams: instance.teams.length, leagues: instance.leagues?.length ?? 1 };
  rows.push({ ...size, constraints: instance.constraints.length, setUp, feasibleAfter, millionsASecond, megabytes });
}
console.table(rows);
