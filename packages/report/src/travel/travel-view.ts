import { counted, formatNumber } from "../format.js";
import { type Content, type Html, html, named } from "../html.js";
import { scrollableTable } from "../page.js";
import { byDivision } from "../timetable/by-division.js";
import type { Schedule } from "../timetable/schedule.js";
import { layoutOf } from "./layout.js";
import { routePlot, venuesPlot } from "./plots.js";
import { type Routes, tripsOf } from "./routes.js";

export function formatDistance({ unit }: Routes, distance: number): string {
  return unit === undefined ? formatNumber(distance) : `${formatNumber(Math.round(distance))} ${unit}`;
}

export function totalOf({ teams }: Routes): number {
  return teams.reduce((sum, { distance }) => sum + distance, 0);
}

function distanceTable({ instance }: Schedule, routes: Routes, teams: readonly number[], label: string): Html {
  const most = Math.max(...routes.teams.map(({ distance }) => distance));
  const onWeeknights = routes.teams.reduce((sum, route) => sum + (route.onWeeknights ?? 0), 0);
  const hasBoth = onWeeknights > 0 && onWeeknights < totalOf(routes);
  const rows = teams.map((team) => {
    const route = routes.teams[team];
    return html`<tr>
      <th scope="row">${named(instance.teams[team].name)}</th>
      <td class="number bar" style="--share: ${(route.distance / most).toFixed(2)}">
        ${formatDistance(routes, route.distance)}
      </td>
      ${hasBoth && html`<td class="number">${formatDistance(routes, route.onWeeknights ?? 0)}</td>`}
      <td class="number">${tripsOf(route).length}</td>
    </tr>`;
  });
  const headings = ["Distance", ...(hasBoth ? ["Weeknights"] : []), "Trips"];
  const head = [
    html`<th scope="col">Team</th>`,
    headings.map((heading) => html`<th scope="col" class="number">${heading}</th>`),
  ];
  return scrollableTable(label, { className: "distances", head, rows });
}

function divisionTravel(schedule: Schedule, routes: Routes, teams: readonly number[], name?: string): Html {
  const suffix = name === undefined ? "" : `: ${name}`;
  const venues = [...new Set(teams.flatMap((team) => routes.teams[team].route))].sort((a, b) => a - b);
  const layout = layoutOf(
    venues.map((venue) => routes.venues[venue]),
    (a, b) => (a === b ? 0 : routes.distances[venues[a]][venues[b]]),
  );
  const names = venues.map((venue) => routes.venues[venue].name);
  const cards = teams.map((team) => {
    const [route, own] = [routes.teams[team], schedule.instance.teams[team].name];
    const trips = tripsOf(route).map((trip) => trip.map((venue) => venues.indexOf(venue)));
    const list = trips.map((trip) => html`<li>${trip.map((venue, at) => [at > 0 && " → ", named(names[venue])])}</li>`);
    const label = `The route of ${own}: ${counted(trips.length, "trip")}, which are listed below`;
    return html`<figure class="card">
      <figcaption><b>${named(own)}</b> <span class="note">${formatDistance(routes, route.distance)}</span></figcaption>
      ${routePlot(layout, venues.indexOf(route.route[0]), trips, label)}
      <details>
        <summary>${counted(trips.length, "trip")}</summary>
        <ol>
          ${list}
        </ol>
      </details>
    </figure>`;
  });
  const caption = layout.isMap
    ? "The venues, with north at the top."
    : "The venues, placed to fit their distances as well as a plane can. This is no map, and has no north.";
  return html`<div class="overview">
      ${distanceTable(schedule, routes, teams, `Distances${suffix}`)}
      <figure class="card">
        ${venuesPlot(layout, names, `Where the ${counted(venues.length, "venue")} lie${suffix}`)}
        <figcaption class="note">${caption}</figcaption>
      </figure>
    </div>
    <div class="routes">${cards}</div>`;
}

/** Each team's distance and route. Undefined where nobody travels. */
export function travelView(schedule: Schedule, routes: Routes | undefined): Content {
  if (routes === undefined || totalOf(routes) === 0) return undefined;
  const model =
    routes.unit === undefined
      ? "A team goes on from each away game to the next, and home only to play there."
      : "A team goes home after each game, unless its next is on the same day or it stays away for a weekend.";
  return html`<p class="note">
      ${model} In a route, the square is its home, a thin line is a trip to one venue and back, and a thick loop is a
      trip to several.
    </p>
    ${byDivision(schedule, (teams, name) => divisionTravel(schedule, routes, teams, name))}`;
}
