import { compareNames, type Fixture, placeOf } from "../fixture.js";
import { groupBy } from "../group-by.js";
import { type Content, type Html, html, named } from "../html.js";
import { scrollableTable } from "../page.js";
import { shaded } from "./grounds-view.js";
import { groupsOf, type Schedule } from "./schedule.js";

type Choice = (game: Fixture) => string | undefined;

/** A table of teams against the choices that their games got. Undefined where all got the same. */
function shares(
  { instance, turns }: Schedule,
  teams: readonly number[],
  label: string,
  choice: Choice,
): Html | undefined {
  const byTeam = teams.map((team) => groupBy(turns[team], ({ match }) => choice(match)));
  const choices = [...new Set(byTeam.flatMap((games) => [...games.keys()]))].sort(compareNames);
  if (choices.length < 2) return undefined;
  const counts = byTeam.map((games) => choices.map((choice) => games.get(choice)?.length ?? 0));
  const most = Math.max(...counts.map((row) => Math.max(...row)));
  const rows = teams.map(
    (team, index) =>
      html`<tr>
        <th scope="row" class="name">${named(instance.teams[team].name)}</th>
        ${counts[index].map((count) => html`<td>${count === 0 ? "–" : shaded(count, most)}</td>`)}
      </tr>`,
  );
  const head = [
    html`<th scope="col" class="name">Team</th>`,
    choices.map((choice) => html`<th scope="col">${named(choice)}</th>`),
  ];
  return scrollableTable(label, { className: "shares", caption: named(label), head, rows });
}

/** Each team's games at each start time and on each pitch. Undefined where there is nothing to share out. */
export function sharesView(schedule: Schedule): Content {
  const withPitches = new Set(schedule.matches.flatMap(({ ground, pitch }) => (pitch === undefined ? [] : [ground])));
  const pitchOf: Choice = (game) => game.pitch && placeOf(withPitches.size > 1 ? game : { pitch: game.pitch });
  const tables = groupsOf(schedule).flatMap(({ name, teams }) => {
    const label = (what: string): string => (name === undefined ? what : `${what}: ${name}`);
    return [
      shares(schedule, teams, label("Start times"), ({ time }) => time),
      shares(schedule, teams, label("Pitches"), pitchOf),
    ].filter((table) => table !== undefined);
  });
  if (tables.length === 0) return undefined;
  return html`<p class="note">The number of a team's games, home and away together.</p>
    <div class="tables">${tables}</div>`;
}
