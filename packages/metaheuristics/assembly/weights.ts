// The walk's weights. Whatever stays broken gathers pressure, which raises its weight until it gives way.
/* eslint-disable prefer-const -- assigned from outside the WebAssembly module */
import { tallies } from "@roundsmith/evaluator/assembly/breaks";
import { counters } from "@roundsmith/evaluator/assembly/counters";
import { gapRules } from "@roundsmith/evaluator/assembly/gaps";
import { separationHardCost, weighSeparation } from "@roundsmith/evaluator/assembly/meetings";
import { Table, table, unset } from "@roundsmith/evaluator/assembly/memory";
import {
  counterCount,
  gapRuleCount,
  runRuleCount,
  seasonTallyCount,
  slots,
  tallyCount,
  teams,
} from "@roundsmith/evaluator/assembly/model";
import { runRules } from "@roundsmith/evaluator/assembly/runs";
import { Rule } from "@roundsmith/evaluator/assembly/totals";
import { demandCount, demands } from "./demand";
import { homeCounts } from "./slot-sets";

// Set by the host before each batch: src/relaxed/tuning.ts says what they mean.
export let temperature: f64 = 1;
export let gameWeight: f64 = 0;
export let pairWeight: f64 = 0;
export let hardWeight: f64 = 0;
export let hardBreakWeight: f64 = 0;
export let leastBreakWeight: f64 = 0;
export let balanceWeight: f64 = 0;
export let holdWeight: f64 = 0;
export let kick: f64 = 0;
export let moveWeight: f64 = 0;
export let leastMargin: f64 = 0;
export let hardRise: f64 = 0;
export let hardDecay: f64 = 0;
export let balanceRise: f64 = 0;
export let breakRise: f64 = 0;
export let gameRise: f64 = 0;
export let gameDecay: f64 = 0;
export let shadowRate: f64 = 0;
export let shadowDecay: f64 = 0;

/** How far over the limit a partly priced move may be, and still be priced further. */
export let margin: f64 = 0;
/** The most that a move can be expected to gain from the rules that are priced last: BR1, BR2 on part, and FA2. */
export let venueMargin: f64 = 0;

/** The price of each home game more or fewer than half of its slots, for each team. */
export let balanceWeights = unset<Table<f64>>();

let balancePressures = unset<Table<f64>>();
let hardRules = unset<Table<Rule>>();
let hardRuleCount: i32 = 0;
let separationPressure: f64 = 0;
let lastTemperature: f64 = 1;

function weighDemands(): void {
  // The Lagrangian prices follow the temperature, as every other weight does.
  const kept = ((1 - shadowDecay) * temperature) / lastTemperature;
  lastTemperature = temperature;
  for (let i = 0; i < demandCount; i++) {
    const demand = demands[i];
    const surplus = max(0, demand.count - demand.most) + min(0, demand.count - demand.least);
    demand.pressure = demand.pressure * (1 - gameDecay) + gameRise * f64(surplus != 0);
    demand.shadow = demand.shadow * kept + shadowRate * surplus;
    demand.weight = (demand.phase < 0 ? gameWeight : pairWeight) * (1 + demand.pressure);
    demand.refresh();
  }
}

function weighBalance(): void {
  for (let team = 0; team < teams; team++) {
    const rise = 2 * homeCounts[team] == slots ? 1e-9 : balanceRise;
    balancePressures[team] = balancePressures[team] * (1 - gameDecay) + rise;
    balanceWeights[team] = balanceWeight * (1 + balancePressures[team]);
  }
}

function weighSeasonBreaks(): void {
  for (let i = 0; i < seasonTallyCount; i++) {
    const tally = tallies[i];
    if (tally.hard) tally.pressure = <f32>max(0, min(3, tally.pressure + (tally.deviation ? breakRise : -breakRise)));
    tally.weight = tally.hard ? hardBreakWeight * (1 + tally.pressure) : max(<f64>tally.soft, leastBreakWeight);
  }
}

export function reweigh(): void {
  // An early cut must not hide the move that mends a hard rule.
  margin = leastMargin;
  for (let i = 0; i < hardRuleCount; i++) {
    const rule = hardRules[i];
    // The tiny rise keeps a pressure from decaying into subnormal numbers, which are slow.
    rule.pressure = <f32>(rule.pressure * (1 - hardDecay) + (rule.deviation ? hardRise : 1e-9));
    rule.weight = hardWeight * (1 + rule.pressure);
    if (rule.deviation) margin = max(margin, rule.weight);
  }
  separationPressure = separationPressure * (1 - hardDecay) + (separationHardCost > 0 ? hardRise : 0);
  const separationWeight = hardWeight * (1 + separationPressure);
  weighSeparation(separationWeight);
  if (separationHardCost > 0) margin = max(margin, separationWeight);
  weighDemands();
  weighBalance();
  weighSeasonBreaks();

  venueMargin = 0;
  for (let i = seasonTallyCount; i < tallyCount; i++) {
    if (tallies[i].deviation) venueMargin = max(venueMargin, tallies[i].weight * min(2, tallies[i].deviation));
  }
  for (let i = 0; i < gapRuleCount; i++) venueMargin += gapRules[i].weight * min(2, gapRules[i].deviation);
}

export function forgetWeights(): void {
  for (let i = 0; i < demandCount; i++) demands[i].shadow = 0;
  for (let i = 0; i < hardRuleCount; i++) hardRules[i].pressure = 0;
  for (let i = 0; i < seasonTallyCount; i++) tallies[i].pressure = 0;
}

function collect(rule: Rule): void {
  if (rule.hard) hardRules[hardRuleCount++] = rule;
}

export function initWeights(): void {
  balanceWeights = table<f64>(teams);
  balancePressures = table<f64>(teams);
  hardRules = table<Rule>(counterCount + tallyCount + gapRuleCount + runRuleCount);
  for (let i = 0; i < counterCount; i++) collect(counters[i]);
  for (let i = seasonTallyCount; i < tallyCount; i++) collect(tallies[i]);
  for (let i = 0; i < gapRuleCount; i++) collect(gapRules[i]);
  for (let i = 0; i < runRuleCount; i++) collect(runRules[i]);
}
