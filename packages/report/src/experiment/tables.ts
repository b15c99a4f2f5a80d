import { counted, formatNumber } from "../format.js";
import { type Content, type Html, html, named } from "../html.js";
import { scrollableTable } from "../page.js";
import type { Cell, Comparison, Pair } from "./comparison.js";

const SIGNIFICANCE = 0.05;
const NO_VALUE = "–";

const orNone = (value: number | null): string => (value === null ? NO_VALUE : formatNumber(value));
const fixed = (value: number | null | undefined, digits: number): string => value?.toFixed(digits) ?? NO_VALUE;
const probability = (p: number): string => (p < 0.0001 ? "< 0.0001" : p.toFixed(4));

/** A table whose first column names the row, and whose other columns are figures. */
function table(label: string, [first, ...headings]: readonly Content[], rows: readonly (readonly Content[])[]): Html {
  const body = rows.map(
    ([name, ...values]) =>
      html`<tr>
        <th scope="row">${name}</th>
        ${values.map((value) => html`<td class="number">${value}</td>`)}
      </tr>`,
  );
  const head = [
    html`<th scope="col">${first}</th>`,
    headings.map((heading) => html`<th scope="col" class="number">${heading}</th>`),
  ];
  return scrollableTable(label, { head, rows: body });
}

export function summaryTable({ summaries }: Comparison): Html {
  const records = summaries.some(({ recordShare }) => recordShare !== null);
  const headings = ["Configuration", "Mean rank", "Feasible runs", "Feasible instances", "Failed runs"];
  const unfair = summaries.some(({ overspent }) => overspent);
  if (unfair) headings.push("Runs over budget");
  if (records) headings.push("Record share", "Capped share", "Better than best known", "Equal to it");
  const rows = summaries.map((summary) => [
    named(summary.configuration),
    fixed(summary.meanRank, 2),
    `${formatNumber(summary.feasible)} of ${formatNumber(summary.runs)}`,
    `${summary.feasibleInstances} of ${summary.instances}`,
    summary.failed,
    ...(unfair ? [summary.overspent ?? 0] : []),
    ...(records ? [fixed(summary.recordShare, 3), fixed(summary.cappedShare, 3), summary.better, summary.equal] : []),
  ]);
  return html`<p class="note">
      Rank 1 is the best.
      ${records && "A run's record share is (best known + 100) / (objective + 100), or 0 where it is infeasible."}
      ${records && "The capped share counts each instance as at most 1, so that no win makes up for a loss."}
    </p>
    ${table("Results by configuration", headings, rows)}`;
}

function verdict({ adjustedP }: Pair): Content {
  return adjustedP < SIGNIFICANCE ? html`<strong>yes</strong>` : "no";
}

export function testsTable({ blocks, friedman, pairs }: Comparison): Html {
  if (pairs.length === 0) return html`<p class="note">Tests need two configurations and two results to pair.</p>`;
  const headings = ["Pair", "Wins", "Ties", "Losses", "Statistic", "p", "Holm's p", `Significant at ${SIGNIFICANCE}`];
  const rows = pairs.map((pair) => [
    html`${named(pair.first)} <span class="note">against</span> ${named(pair.second)}`,
    ...[pair.wins, pair.ties, pair.losses, pair.statistic].map(formatNumber),
    ...[pair.p, pair.adjustedP].map(probability),
    verdict(pair),
  ]);
  const overall =
    friedman !== null &&
    `Friedman's test: χ² = ${friedman.statistic.toFixed(2)} with ${counted(friedman.degreesOfFreedom, "degree")} ` +
      `of freedom, p ${friedman.p < 0.0001 ? "" : "= "}${probability(friedman.p)}.`;
  return html`<p class="note">
      Paired over ${counted(blocks.count, blocks.unit)}. ${overall} Each pair has Wilcoxon's signed-rank test, with
      Holm's correction for the number of pairs.
    </p>
    ${table("Paired tests", headings, rows)}`;
}

function result(cell: Cell | undefined, bestRank: number): Content {
  if (cell === undefined) return "not run";
  if (!cell.overspent) return score(cell, bestRank);
  return html`${score(cell, bestRank)}<small>${cell.overspent} of ${cell.runs} over budget</small>`;
}

function score(cell: Cell, bestRank: number): Content {
  if (cell.leastInfeasibility === null) return cell.failed > 0 ? "failed" : "no result";
  if (cell.best === null) return html`infeasible<small>by ${formatNumber(cell.leastInfeasibility)} at best</small>`;
  const gap = cell.gap !== null && ` (${cell.gap > 0 ? "+" : ""}${cell.gap.toFixed(1)}%)`;
  const value = cell.median === null ? "no median" : formatNumber(cell.median);
  const median = cell.rank === bestRank ? html`<strong>★ ${value}</strong>` : value;
  return html`${median}<small>best ${formatNumber(cell.best)}${gap}</small>
    ${cell.feasible < cell.runs && html`<small>${cell.feasible} of ${cell.runs} feasible</small>`}`;
}

export function resultsTable({ instances, configurations, cells }: Comparison): Html {
  const byInstance = new Map<string, Cell[]>(instances.map((instance) => [instance, []]));
  for (const cell of cells) byInstance.get(cell.instance)?.push(cell);
  const records = cells.some(({ bestKnown }) => bestKnown !== null);
  const rows = [...byInstance].map(([instance, row]) => {
    const bestRank = Math.min(...row.map(({ rank }) => rank ?? Infinity));
    const results = configurations.map((name) => row.find(({ configuration }) => configuration === name));
    const bestKnown = records ? [orNone(row[0]?.bestKnown ?? null)] : [];
    return [named(instance), ...bestKnown, ...results.map((cell) => result(cell, bestRank))];
  });
  const headings = ["Instance", ...(records ? ["Best known"] : []), ...configurations.map(named)];
  return html`<p class="note">
      The median objective, and under it the best run${records && " with its gap to the best known"}. ★ marks the best
      rank on the instance. There is no median where half of the runs or more are infeasible.
    </p>
    ${table("Results by instance", headings, rows)}`;
}
