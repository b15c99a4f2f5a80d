import { type Content, type Html, html, named } from "../html.js";
import { scrollableTable } from "../page.js";
import { shaded } from "./grounds-view.js";
import { groupsOf, type Schedule } from "./schedule.js";

/** A larger matrix is more than anyone reads, and most of the page's weight. */
const MOST_TEAMS = 64;

/** By team and team: how often the second plays an opponent straight after the first has. */
function carryOvers({ turns }: Schedule): number[][] {
  const counts = turns.map(() => turns.map(() => 0));
  for (const own of turns) own.forEach(({ opponent }, at) => counts[opponent][own[(at + 1) % own.length].opponent]++);
  return counts;
}

function matrix({ instance }: Schedule, counts: readonly number[][], teams: readonly number[], label: string): Html {
  const most = Math.max(...teams.map((from) => Math.max(...counts[from])));
  const nameOf = (team: number): Html => named(instance.teams[team].name);
  // RobinX files often call their teams by their ids, and a second number would confuse.
  const first = teams.every((team, at) => Number(/\d+$/.exec(instance.teams[team].name)?.[0]) === at) ? 0 : 1;
  const headings = teams.map(
    (team, at) => html`<th scope="col">${at + first}<span class="unseen"> ${nameOf(team)}</span></th>`,
  );
  const rows = teams.map(
    (from, at) =>
      html`<tr>
        <th scope="row" class="name"><span>${at + first}</span> ${nameOf(from)}</th>
        ${teams.map((to) => html`<td>${counts[from][to] === 0 ? "–" : shaded(counts[from][to], Math.max(2, most))}</td>`)}
      </tr>`,
  );
  const head = [html`<th scope="col" class="name">From, to</th>`, headings];
  return scrollableTable(label, { className: "shares matrix", caption: named(label), head, rows });
}

/** The matrix of carry-overs, by division where none crosses them. Undefined where they are not the objective. */
export function carryOverView(schedule: Schedule): Content {
  if (schedule.instance.objective !== "CO") return undefined;
  const counts = carryOvers(schedule);
  const isClosed = groupsOf(schedule).every(({ teams }) =>
    teams.every((from) => counts[from].every((count, to) => count === 0 || teams.includes(to))),
  );
  const groups = isClosed ? groupsOf(schedule) : [{ name: undefined, teams: [...counts.keys()] }];
  const tables = groups.map(({ name, teams }) => {
    const label = name === undefined ? "Carry-overs" : `Carry-overs: ${name}`;
    return teams.length > MOST_TEAMS
      ? html`<p>${named(label)} are not drawn for more than ${MOST_TEAMS} teams.</p>`
      : matrix(schedule, counts, teams, label);
  });
  return html`<p class="note">
      How often some team plays the row's team and then the column's, its last game followed by its first. The
      carry-over is the sum of these counts' squares${schedule.instance.carryOverWeights && ", each times its weight"},
      so an even matrix is best.
    </p>
    <div class="tables">${tables}</div>`;
}
