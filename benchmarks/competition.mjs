// The results on ITC2021, beside those of the competition.
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { costOf, shareOf } from "../packages/experiment/dist/compare/share.js";
import { publishedFigures } from "./figures.mjs";
import { markdownTable as table, mean } from "./gaps.mjs";
import { spreadOf, spreadTable } from "./spread.mjs";

/** No setting was chosen by the results on these. */
const HELD_OUT = { Early: [8, 10], Middle: [14], Late: [3, 7, 12] };
const COLUMNS = { ours: "Roundsmith", competition: "Competition's best", annealing: "Published annealing" };

function rowsOf(runs) {
  return [...publishedFigures("itc2021")].flatMap(([instance, figures]) => {
    const [, set, number] = instance.split("_");
    const ours = runs.filter((run) => run.instance === instance).sort((a, b) => a.seed - b.seed);
    if (!HELD_OUT[set] || ours.length === 0) return [];
    return {
      name: `${set} ${number}`,
      heldOut: HELD_OUT[set].includes(Number(number)),
      ...figures,
      ours: ours.map(costOf),
    };
  });
}

/** Ours is one objective for each seed, and the others' is one or none. */
const objectives = (row, column) => [row[column] ?? Infinity].flat();
const share = (row, column) => mean(objectives(row, column).map((objective) => shareOf(objective, row.bestKnown)));

function summary(label, chosen, column = "ours") {
  const shares = chosen.map((row) => share(row, column));
  const runs = chosen.flatMap((row) => objectives(row, column));
  return [
    label,
    `${runs.filter(Number.isFinite).length} of ${runs.length}`,
    mean(shares).toFixed(3),
    mean(shares.map((value) => Math.min(1, value))).toFixed(3),
    chosen.filter((row) => Math.min(...objectives(row, column)) < row.bestKnown).length,
    Math.min(...shares.filter((value) => value > 0)).toFixed(2),
  ];
}

/** Each instance's share, as SVG. */
export function competitionPlot({ runs }) {
  const rows = rowsOf(runs);
  const points = rows.flatMap((row) =>
    Object.entries(COLUMNS).map(([column, by]) => ({ name: row.name, by, share: share(row, column) })),
  );
  const plot = Plot.plot({
    document: parseHTML("<html></html>").document,
    ...{ width: 860, height: 380, marginBottom: 70, marginTop: 30 },
    x: {
      domain: rows.toSorted((a, b) => share(b, "ours") - share(a, "ours")).map((row) => row.name),
      tickRotate: -60,
      label: null,
    },
    y: { label: "Share (1 is the best known, 0 is infeasible)", grid: true },
    color: { domain: Object.values(COLUMNS), range: ["#0072b2", "#d55e00", "#777777"] },
    symbol: { domain: Object.values(COLUMNS), range: ["circle", "triangle", "square"] },
    marks: [Plot.ruleY([1]), Plot.dot(points.toReversed(), { x: "name", y: "share", fill: "by", symbol: "by" })],
  });
  plot.setAttribute("style", "background: white; color: #222");
  plot.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return `${plot.outerHTML}\n`;
}

/** As Markdown. With several seeds, a share is their mean. */
export function competitionText(store) {
  const rows = rowsOf(store.runs);
  const [tuned, heldOut] = [false, true].map((wanted) => rows.filter((row) => row.heldOut === wanted));
  const updated = rows.map((row) => ({ ...row, bestKnown: row.reported ?? row.bestKnown }));
  const totals = table([
    ["", "feasible runs", "record share", "capped share", "better", "worst feasible share"],
    summary("Roundsmith", rows),
    summary("… on the instances it was tuned on", tuned),
    summary("… on those held out (†)", heldOut),
    summary("… against the values reported since (‡)", updated),
    summary(COLUMNS.competition, rows, "competition"),
    summary(COLUMNS.annealing, rows, "annealing"),
  ]);
  const shown = (objective, row) =>
    objective < row.bestKnown ? `**${objective}**` : Number.isFinite(objective) ? objective : "infeasible";
  const details = table([
    ["instance", COLUMNS.ours, "share", "best known", "competition's best", "published annealing"],
    ...rows.map((row) => [
      row.name + (row.heldOut ? " †" : ""),
      row.ours.map((objective) => shown(objective, row)).join(", "),
      share(row, "ours").toFixed(2),
      row.bestKnown + (row.reported === undefined ? "" : ` (${row.reported} ‡)`),
      ...[row.competition, row.annealing ?? "infeasible"],
    ]),
  ]);
  const picture =
    "![Each instance's share](benchmarks.svg)\n\nCircles are Roundsmith, triangles the competition's best, and squares the published annealing.";
  const spread = spreadOf(store).map((one) => table(spreadTable(one)));
  return [totals, ...spread, picture, details].join("\n\n");
}
