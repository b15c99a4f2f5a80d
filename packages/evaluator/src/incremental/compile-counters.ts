import { slotsIn, teamsIn, type GA2 } from "@roundsmith/robinx-model";
import { seasonOf } from "@roundsmith/robinx-model/internal";
import { OBJECTIVES } from "../objectives.js";
import { penalties, type Inputs, type Source } from "./compiled.js";
import { CostTables } from "./cost-tables.js";
import { CounterBuilder } from "./counter-builder.js";
import { Folding } from "./folding.js";
import { sitesOf } from "./sites.js";

type Names = "places" | "fixedHard" | "fixedSoft" | "gameReward" | "counterRows" | "implicationRows";
type SiteTables = "wordRows" | "wordCounters" | "costStart" | "costs" | "listedCostStart" | "listedCosts";

/** Whatever goes by a game and its slot: the counts of games, GA2, a soft BA1, and the listed costs. */
export function compileCounters({ instance, shape, terms, folds }: Source): Pick<Inputs, Names | SiteTables> {
  const sites = sitesOf(instance, shape);
  const folding = folds ? new Folding(seasonOf(instance).leagues[0], shape.teams) : undefined;
  const builder = new CounterBuilder(sites, shape.slots, folding);
  for (const term of terms("games")) builder.count(term);

  const watch = ({ teams, opponents, mode, slots }: GA2["condition"]): number => {
    const sides = { teams: teamsIn(instance, teams), opponents: teamsIn(instance, opponents) };
    return builder.watch({ of: "group", ...sides, mode }, slotsIn(instance, slots));
  };
  const implicationRows = terms("GA2").map((rule) => ({
    ...penalties(rule),
    condition: watch(rule.condition),
    consequence: watch(rule.consequence),
    isWanted: Number(rule.comparison === "EQ"),
  }));

  if (OBJECTIVES[instance.objective].term === "costs") builder.costs.addListed(instance);
  const { start: costStart, costs } = builder.costs.pack();
  const listed = new CostTables(sites);
  if (terms("FA6").length > 0) listed.addListed(instance);
  const { start: listedCostStart, costs: listedCosts } = listed.pack();

  // Full slots leave no game out.
  const gameReward = shape.anyRests * terms("BA1").reduce((sum, rule) => sum + penalties(rule).soft, 0);
  return {
    ...builder.words(),
    ...{ places: sites.places, counterRows: builder.counterRows, implicationRows },
    ...{ costStart, costs, listedCostStart, listedCosts, gameReward },
    fixedHard: builder.fixed.hard,
    fixedSoft: builder.fixed.soft + gameReward * seasonOf(instance).games,
  };
}
