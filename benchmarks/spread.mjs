import { formatTable } from "../apps/cli/dist/terminal/table.js";
import { compareRuns } from "../packages/experiment/dist/compare/compare.js";
import { readStores } from "../packages/experiment/dist/store/read-stores.js";
import { withinBudget } from "../packages/experiment/dist/store/spending.js";
import { mean } from "./gaps.mjs";

/** A store's runs as they count, and the plans that they were made for. */
export function readStore(store) {
  const { runs, manifests } = readStores([store]);
  return { runs: runs.map(({ record }) => withinBudget(record)), manifests };
}

/** The sample standard deviation. */
export function deviation(values) {
  const middle = mean(values);
  return Math.sqrt(values.reduce((sum, value) => sum + (value - middle) ** 2, 0) / (values.length - 1));
}

/** A configuration's summary for each seed. One that lacks an instance is left out, as its mean is of other things. */
function summariesBySeed(runs, manifests) {
  const instances = new Set(runs.map((run) => run.instance)).size;
  return [...new Set(runs.map((run) => run.seed))]
    .sort((a, b) => a - b)
    .map((seed) => ({ seed, own: runs.filter((run) => run.seed === seed) }))
    .filter(({ own }) => own.length === instances)
    .map(({ seed, own }) => ({ seed, ...compareRuns(own, manifests).summaries[0] }));
}

/** For each configuration with two whole seeds or more: each seed's shares, and how far they lie apart. */
export function spreadOf({ runs, manifests }) {
  return [...new Set(runs.map((run) => run.configuration))].flatMap((configuration) => {
    const own = runs.filter((run) => run.configuration === configuration);
    const seeds = summariesBySeed(own, manifests).map(({ seed, feasible, recordShare, cappedShare, better }) => {
      return { seed, feasible, recordShare, cappedShare, better };
    });
    if (seeds.length < 2 || seeds[0].recordShare === null) return [];
    const [recordShare, cappedShare] = ["recordShare", "cappedShare"].map((key) => deviation(seeds.map((s) => s[key])));
    return { configuration, seeds, standardDeviation: { recordShare, cappedShare } };
  });
}

export function spreadTable({ configuration, seeds, standardDeviation }) {
  const shares = ({ recordShare, cappedShare }) => [recordShare.toFixed(3), cappedShare.toFixed(3)];
  return [
    [`${configuration}, by seed`, "feasible", "record share", "capped share", "better"],
    ...seeds.map((row) => [`seed ${row.seed}`, row.feasible, ...shares(row), row.better]),
    ["mean", "", ...["recordShare", "cappedShare"].map((key) => mean(seeds.map((row) => row[key])).toFixed(3)), ""],
    ["standard deviation", "", ...shares(standardDeviation), ""],
  ];
}

export const spreadText = (spread) => formatTable(spreadTable(spread), [2, 3]);
