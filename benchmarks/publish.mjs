// Usage: node benchmarks/publish.mjs STORE...
// Writes each suite's results, with their method, between that suite's two marks in the docs.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as prettier from "prettier";
import { ablationText } from "./ablation.mjs";
import { allFigures, publishedFigures } from "./figures.mjs";
import { gapsOf, gapsText } from "./gaps.mjs";
import { sharesText } from "./shares.mjs";
import { readStore } from "./spread.mjs";
import { namedStore, renumberingOf } from "./stores.mjs";

const DOCS = join(import.meta.dirname, "../docs");
/** The suite that compares configurations on a set of instances. */
const COMPARISONS = { travel: "travel-searches", itc2021: "ablation" };

const distinct = (values) => [...new Set(values)];
/** ITC2021's test instances are a suite of their own, which has no table. */
const isPublished = (instance) => !/^(ITC2021_)?Test/.test(instance);

function readSuite(name) {
  const path = namedStore(name);
  const [{ runs, manifests }, figures] = [readStore(path), allFigures()];
  const [set, other] = distinct(runs.map(({ instance }) => isPublished(instance) && figures.get(instance)?.set));
  const isCompared = distinct(runs.map((run) => run.configuration)).length > 1;
  if (!set || other !== undefined || (isCompared && !COMPARISONS[set])) {
    throw new Error(`${name} does not hold the runs of one published suite.`);
  }
  return { suite: isCompared ? COMPARISONS[set] : set, set, runs, manifests, renumber: renumberingOf(path) };
}

function methodOf({ suite, set, runs, renumber }) {
  const { time, iterations, threads } = runs[0].settings;
  const seeds = distinct(runs.map((run) => run.seed)).sort((a, b) => a - b);
  const flags = Object.entries({ time, iterations, threads, seeds: seeds.join(), renumber })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `--${name} ${value}`);
  const count = distinct(runs.map((run) => run.instance)).length;
  const all = [...publishedFigures(set).keys()].filter(isPublished).length;
  const budget = [
    time && `${time} s`,
    iterations && `${iterations} iterations`,
    threads && `${threads} thread${threads > 1 ? "s" : ""}`,
  ];
  const subject = suite === set ? "default settings" : "same budget for each";
  return [
    `${count < all ? `On ${count} of the ${all} instances, the` : "The"} ${subject}, **${budget.filter(Boolean).join(", ")}**,`,
    ` seed${seeds.length > 1 ? "s" : ""} ${new Intl.ListFormat("en-GB").format(seeds.map(String))}`,
    `${renumber === undefined ? "" : ", the teams renumbered"}:\n\`npm run bench -- ${suite} ${flags.join(" ")}\`.`,
  ].join("");
}

async function resultsOf(suite, stores) {
  const runs = stores.flatMap((store) => store.runs).sort((a, b) => a.seed - b.seed);
  const keys = runs.map(({ configuration, instance, seed }) => [configuration, instance, seed].join());
  const twice = runs.find((_, index) => keys.indexOf(keys[index]) < index);
  if (twice) throw new Error(`Seed ${twice.seed} of ${twice.instance} is in two stores. Give each its own seeds.`);
  if (suite === "itc2021") {
    const { competitionPlot, competitionText } = await import("./competition.mjs");
    const joined = { runs, manifests: stores.flatMap((store) => store.manifests) };
    writeFileSync(join(DOCS, "benchmarks.svg"), competitionPlot(joined));
    return competitionText(joined);
  }
  if (suite === "ablation") return ablationText(runs, publishedFigures("itc2021"));
  const gaps = gapsOf(runs);
  return gaps.length > 0 ? gapsText(gaps) : sharesText(runs, publishedFigures(suite));
}

try {
  const stores = process.argv.slice(2).map(readSuite);
  if (stores.length === 0) throw new Error("Name the stores to publish.");
  for (const suite of distinct(stores.map((store) => store.suite))) {
    const own = stores.filter((store) => store.suite === suite);
    const page = join(DOCS, suite === "ablation" ? "search.md" : "benchmarks.md");
    const text = readFileSync(page, "utf8");
    const [open, close] = [`<!-- ${suite} -->`, `<!-- /${suite} -->`];
    const marked = new RegExp(`${open}[^]*${close}`);
    if (!marked.test(text)) throw new Error(`${page} lacks ${open} and ${close}.`);
    const results = [open, ...own.map(methodOf), await resultsOf(suite, own), close].join("\n\n");
    const options = { ...(await prettier.resolveConfig(page)), filepath: page };
    writeFileSync(
      page,
      await prettier.format(
        text.replace(marked, () => results),
        options,
      ),
    );
  }
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
}
