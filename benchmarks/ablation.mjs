// What each part of the default search is worth, by runs that differ in nothing else.
import { costOf, shareOf } from "../packages/experiment/dist/compare/share.js";
import { markdownTable, mean } from "./gaps.mjs";
import { deviation } from "./spread.mjs";

const BASELINE = "default";

/** As Markdown. Each run is paired with the baseline's run of the same instance and seed. */
export function ablationText(runs, figures) {
  const share = (run) => shareOf(costOf(run), figures.get(run.instance).bestKnown);
  const baseline = (run) =>
    runs.find(
      (other) => other.configuration === BASELINE && other.instance === run.instance && other.seed === run.seed,
    );
  const paired = runs.filter(baseline);
  const rows = [...new Set(paired.map((run) => run.configuration))].map((configuration) => {
    const own = paired.filter((run) => run.configuration === configuration);
    const changes = own.map((run) => share(run) - share(baseline(run)));
    const error = deviation(changes) / Math.sqrt(changes.length);
    const change = mean(changes).toLocaleString("en-GB", { minimumFractionDigits: 3, signDisplay: "exceptZero" });
    return [
      configuration,
      `${own.map(costOf).filter(Number.isFinite).length} of ${own.length}`,
      mean(own.map(share)).toFixed(3),
      configuration === BASELINE ? "" : `${change} ± ${error.toFixed(3)}`,
    ];
  });
  rows.sort((a, b) => Number(b[0] === BASELINE) - Number(a[0] === BASELINE) || a[2] - b[2]);
  return markdownTable([
    ["configuration", "feasible runs", "record share", "change, with its standard error"],
    ...rows,
  ]);
}
