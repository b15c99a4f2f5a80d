import { execFile, execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { evaluate } from "@roundsmith/evaluator";
import { readInstance, readSolution, writeInstance } from "@roundsmith/robinx-model";
import { expect, test } from "vitest";
import { allFigures, publishedFigures, SETS } from "../../../benchmarks/figures.mjs";
import { gapsOf, gapsText } from "../../../benchmarks/gaps.mjs";
import { renumbered } from "../../../benchmarks/renumber.mjs";
import { sharesText } from "../../../benchmarks/shares.mjs";
import { spreadOf } from "../../../benchmarks/spread.mjs";
import { repositoryRoot, scratchFolder } from "../../../test-support/cli.js";
import { experimentFiles, recordsIn } from "../../../test-support/experiment.js";
import { createRandom, randomInstance, randomTimetable } from "../../../test-support/index.js";

test("the benchmark script runs chosen instances, resumes, and prints an unfinished store", async () => {
  const cwd = scratchFolder({
    ...experimentFiles,
    "plan.yaml": "version: 1\ninstances: [a.xml, b.xml]\nbestKnown: best.csv\ntime: 60\n",
    "best.csv": "instance,best_known\na,1\nb,100000\n",
  });
  const script = join(repositoryRoot, "benchmarks/bench.mjs");
  const bench = (line: string) =>
    promisify(execFile)(process.execPath, [script, ...line.split(" "), "--store", "./out"], { cwd });

  const { stdout } = await bench("plan.yaml a --iterations 500 --seeds 4");
  const [first] = recordsIn(join(cwd, "out"));
  expect(first).toMatchObject({ instance: "a", seed: 4, settings: { iterations: 500 } });
  expect(stdout).toMatch(new RegExp(`^a +1/1 +${first.objective} +1 `, "m"));
  expect(stdout).toMatch(/feasible +record share +capped share +worst share +better +equal +proposals\/s/);

  const { summaries } = JSON.parse((await bench("plan.yaml --iterations 500 --seeds 4 --json")).stdout);
  expect(summaries).toMatchObject([{ feasibleInstances: 2, better: 1 }]);
  expect(recordsIn(join(cwd, "out"))[0]).toEqual(first);

  writeFileSync(join(cwd, "out/runs.jsonl"), `${JSON.stringify(first)}\n{"vers`);
  expect(await bench("--table")).toEqual({ stdout, stderr: expect.stringContaining("1 of 2 planned runs") });
});

/** The benchmark scripts in a clone with no data, where the only set of instances is `a` and `b` of a small repository. */
function bareClone() {
  const folder = scratchFolder();
  const [clone, source] = [join(folder, "clone"), join(folder, "robinx")];
  const filter = (path) => !/benchmarks.(data|results|records|best-known.)/.test(path);
  cpSync(join(repositoryRoot, "benchmarks"), join(clone, "benchmarks"), { recursive: true, filter });
  for (const name of ["packages", "apps", "node_modules"]) symlinkSync(join(repositoryRoot, name), join(clone, name));
  cpSync(join(repositoryRoot, "docs/benchmarks.md"), join(clone, "docs/benchmarks.md"));
  writeFileSync(
    join(clone, "benchmarks/best-known/leagues.csv"),
    "instance,folder,best_known,group\na,X,100000,Small\nb,X,1,Small\n",
  );

  const instances = join(source, "Repository/X/Instances");
  mkdirSync(instances, { recursive: true });
  const git = (line) => execFileSync("git", line.split(" "), { cwd: source, encoding: "utf8" }).trim();
  function commit(files) {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(instances, name), text);
    git("add --all");
    git("-c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false commit --message=Instances");
    return git("rev-parse HEAD");
  }
  git("init --quiet");
  const partial = commit({ "a.xml": experimentFiles["a.xml"] });
  const whole = commit({ "b.xml": experimentFiles["b.xml"], "unwanted.xml": "Large" });
  commit({ "a.xml": "Changed since" });
  // A fetch that asks for this file fails.
  rmSync(join(source, ".git/objects", git("rev-parse HEAD:Repository/X/Instances/unwanted.xml").replace(/^../, "$&/")));

  const run = (script, line, env = {}) =>
    promisify(execFile)(process.execPath, [`benchmarks/${script}.mjs`, ...line.split(" ")], {
      cwd: clone,
      env: { ...process.env, INIT_CWD: clone, ROBINX_VALIDATOR: "", ...env },
    }).catch((error) => error);
  return { data: join(clone, "benchmarks/data"), results: join(clone, "benchmarks/results"), partial, whole, run };
}

test("a bare clone fetches only its instances, at the commit, and runs them renumbered with several seeds", async () => {
  const { data, results, whole, run } = bareClone();
  expect(await run("bench", "leagues")).toMatchObject({ code: 2, stderr: expect.stringContaining("bench:data") });

  expect((await run("fetch-data", `../robinx --commit ${whole}`)).stdout).toContain("2 instances");
  expect(readdirSync(join(data, "leagues/instances"))).toEqual(["a.xml", "b.xml"]);
  expect(readFileSync(join(data, "leagues/instances/a.xml"), "utf8")).toBe(experimentFiles["a.xml"]);

  const { stdout } = await run("bench", "leagues a --iterations 500 --threads 1 --seeds 1,2 --renumber 7");
  expect(stdout).toMatch(
    /record share +capped share +better\nseed 1 .*\nseed 2 .*\nmean .*\nstandard deviation +\d\.\d{3} +0\./,
  );
  const store = join(results, readdirSync(results)[0]);
  const [{ solution, objective }] = recordsIn(store);
  const objectiveOn = (folder) => {
    const instance = readInstance(readFileSync(join(data, folder, "leagues/instances/a.xml")));
    return evaluate(instance, readSolution(readFileSync(join(store, solution)), instance)).objective;
  };
  expect(objectiveOn("renumbered-7/data")).toBe(objective);
  expect(objectiveOn(".")).not.toBe(objective);
  expect(stdout).toMatch(/^\| Small +\| +2 of 2 \|.*\n\nSmall, in percent: a -\d+\.\d\.$/m);

  const unconfirmed = await run("keep-records", store, { ROBINX_VALIDATOR: join(data, "absent") });
  expect(unconfirmed).toMatchObject({ code: 1, stdout: "", stderr: expect.stringContaining("validator did not run") });
  expect((await run("keep-records", store)).stdout).toMatch(/^Kept a: \d+, where .* 100000.\n/);
  const kept = (name) => readFileSync(join(data, "../records", name), "utf8");
  const least = Math.min(...recordsIn(store).map((record) => record.objective));
  const published = readInstance(experimentFiles["a.xml"]);
  expect(JSON.parse(kept("records.json"))).toMatchObject({ a: { objective: least, renumber: 7 } });
  expect(evaluate(published, readSolution(kept("a.xml"), published)).objective).toBe(least);

  expect((await run("publish", `${store} ${store}`)).stderr).toContain("Seed 1 of a is in two stores");
  await run("publish", store);
  const page = readFileSync(join(data, "../../docs/benchmarks.md"), "utf8");
  expect(page).toMatch(
    /<!-- leagues -->\s+On 1 of the 2 instances[^]*`npm run bench -- leagues --iterations 500 --threads 1 --seeds 1,2 --renumber 7`[^]*\| Small +\| +2 of 2 [^]*<!-- \/leagues -->/,
  );
});

test("a suite's table counts an instance by the mean of its runs, and names those that differ from the best known", () => {
  const figures = new Map(["a", "b", "c", "d"].map((name) => [name, { folder: "BreakOptimization", bestKnown: 100 }]));
  figures.set("e", { folder: "MultiLeague" });
  const run = (instance, objective, infeasibility = 0) => ({ instance, infeasibility, objective });
  const runs = [run("a", 100), run("b", 0), run("b", 300), run("c", 0), run("d", 0, 1), run("e", 7)];
  expect(sharesText(runs, figures).replace(/ +/g, " ").split("\n").slice(2)).toEqual([
    "| Fewest breaks | 4 of 5 | 1.063 | 1 | 1 | 2 |",
    "| Several leagues | 1 of 1 | | 0 | 0 | 0 |",
    "| All | 5 of 6 | 1.063 | 1 | 1 | 2 |",
    "",
    "Better than the best known, which is in brackets: c 0 (100).",
    "",
    "Worse: b 0 / 300 (100), d infeasible (100).",
    "",
    "With no published value: e 7.",
  ]);
});

test("no two sets have an instance of one name", () => {
  expect(allFigures().size).toBe(SETS.reduce((count, set) => count + publishedFigures(set).size, 0));
});

test("a gap is the mean of an instance's feasible runs, and a group's is the mean of its instances", () => {
  const figures = new Map(["a", "b", "c", "d", "unrun"].map((name) => [name, { group: "G", bestKnown: 200 }]));
  figures.set("e", { bestKnown: 200 });
  const run = (instance, objective, infeasibility = 0) => ({ instance, configuration: "c", infeasibility, objective });
  const runs = [
    run("a", 200),
    run("b", 190),
    run("b", 250),
    run("b", 0, 1),
    run("c", 0, 2),
    run("d", 204),
    run("e", 900),
  ];
  expect(gapsText(gapsOf(runs, figures)).split("\n")).toEqual([
    "| instances | feasible runs | mean gap | worst gap | equal | better |",
    "| --------- | ------------: | -------: | --------: | ----: | -----: |",
    "| G         |        4 of 6 |     4.0% |     10.0% |     1 |      1 |",
    "",
    "G, in percent: a 0, b 10.0, c infeasible, d 2.0.",
  ]);
});

test("a repository without the pinned commit or without a file is refused, and leaves nothing behind", async () => {
  const { data, partial, run } = bareClone();
  expect(await run("fetch-data", "../robinx")).toMatchObject({ code: 2, stderr: expect.stringContaining("f33ca88") });
  expect((await run("fetch-data", `../robinx --commit ${partial}`)).stderr).toMatch(/lacks 1 of the files.*b\.xml/);
  expect(readdirSync(data)).toEqual([]);
});

test("renumbering changes no timetable's score", () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = createRandom(seed);
    const instance = randomInstance(random, { teams: 5 + (seed % 4), constraints: 18, objective: "CR" });
    const other = readInstance(renumbered(writeInstance(instance), seed));
    const newId = instance.teams.map(({ name }) => other.teams.findIndex((team) => team.name === name));
    expect(newId).not.toEqual([...newId].sort());
    const { games } = randomTimetable(random, instance);
    const moved = games.map(({ home, away, slot }) => ({ home: newId[home], away: newId[away], slot }));
    const { infeasibility, objective, byType } = evaluate(instance, { games });
    expect(evaluate(other, { games: moved })).toMatchObject({ infeasibility, objective, byType });
  }
});

test("the spread is over the seeds that ran every instance", () => {
  const run = (instance, seed, objective) => ({ instance, configuration: "c", seed, infeasibility: 0, objective });
  // The shares are 2 and 0.5 with seed 1, and 1 and 1 with seed 2.
  const runs = [run("a", 1, 0), run("b", 1, 300), run("a", 2, 100), run("b", 2, 100), run("a", 3, 900)];
  const manifests = [{ instances: [], configurations: [], seeds: [], bestKnown: { a: 100, b: 100 } }];
  const apart = expect.closeTo(0.25 / Math.SQRT2, 9);
  expect(spreadOf({ runs, manifests })).toMatchObject([
    {
      seeds: [
        { seed: 1, recordShare: 1.25, cappedShare: 0.75, better: 1 },
        { seed: 2, recordShare: 1, cappedShare: 1, better: 0 },
      ],
      standardDeviation: { recordShare: apart, cappedShare: apart },
    },
  ]);
});
