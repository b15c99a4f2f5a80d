import type { Instance } from "@roundsmith/robinx-model";
import { checkDistancesAndWeights, expand, type Term } from "@roundsmith/robinx-model/internal";
import { compileBreaks } from "./compile-breaks.js";
import { compileCounters } from "./compile-counters.js";
import { compileSeparation } from "./compile-separation.js";
import { compileGroupRules, compilePairTables, compileTeamRules } from "./compile-sequences.js";
import type { Inputs, Shape, Source } from "./compiled.js";

/** Turns an instance's rules and objective into the scorer's tables. */
export function compile(instance: Instance, shape: Shape, folds: boolean = false): Inputs {
  checkDistancesAndWeights(instance);
  // Every type is listed, so that the type checker points here when there is a new one to compile.
  const byType: Record<Term["type"], Term[]> = {
    ...{ games: [], breaks: [], runs: [], BA1: [], CA5: [], GA2: [], BR3: [] },
    ...{ FA1: [], FA2: [], FA3: [], FA5: [], FA6: [], SE1: [], SE2: [] },
  };
  for (const rule of instance.constraints) for (const term of expand(instance, rule)) byType[term.type].push(term);
  const source: Source = { instance, shape, folds, terms: (type) => byType[type] as [] };
  return {
    ...shape,
    ...compileCounters(source),
    ...compileBreaks(source),
    ...compileSeparation(source),
    ...compileGroupRules(source),
    ...compileTeamRules(source),
    ...compilePairTables(source),
  };
}
