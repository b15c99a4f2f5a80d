import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readInstance, readSolution } from "@roundsmith/robinx-model";
import { describe, expect, test } from "vitest";
import { allFigures } from "../../../../benchmarks/figures.mjs";
import { sharedData } from "../../../../test-support/index.js";
import { evaluate } from "./evaluate.js";

const fetched = fileURLToPath(new URL("../../../../benchmarks/data", import.meta.url));
const published = allFigures();
const data = [...published.values()].every(({ set }) => existsSync(`${fetched}/${set}`)) ? fetched : sharedData();
const folder = new URL("../../../../benchmarks/records/", import.meta.url);
const records = JSON.parse(readFileSync(new URL("records.json", folder), "utf8"));

test("every timetable in benchmarks/records is listed with its command", () => {
  const files = readdirSync(folder).filter((file) => file.endsWith(".xml"));
  expect(files.sort()).toEqual(
    Object.keys(records)
      .map((name) => `${name}.xml`)
      .sort(),
  );
  for (const [name, { command }] of Object.entries(records)) expect(command).toContain(`solve ${name}.xml`);
});

test.each(Object.keys(records))("%s has a name and its listed score, which is below the best known", (name) => {
  const { objective, bestKnown } = records[name];
  const solution = readSolution(readFileSync(new URL(`${name}.xml`, folder)));
  expect(solution).toMatchObject({ name: "Roundsmith", claimed: { infeasibility: 0, objective } });
  expect(published.get(name).bestKnown).toBe(bestKnown);
  expect(objective).toBeLessThan(bestKnown);
});

test("the docs give the kept scores of the test instances", () => {
  const [six, seven, eight] = [6, 7, 8].map((number) => records[`ITC2021_Test${number}`].objective);
  const page = readFileSync(new URL("../../docs/benchmarks.md", folder), "utf8");
  expect(page.replace(/\s+/g, " ")).toContain(`${six}, ${seven} and ${eight}`);
});

describe.skipIf(!data)("our records", () => {
  test.each(Object.keys(records))("%s is feasible, with the listed objective", (name) => {
    const path = `${data}/${published.get(name).set}/instances/${name}.xml`;
    const instance = readInstance(readFileSync(existsSync(path) ? path : `${path}.gz`));
    const solution = readSolution(readFileSync(new URL(`${name}.xml`, folder)), instance);
    expect(evaluate(instance, solution)).toMatchObject({ infeasibility: 0, objective: records[name].objective });
  });
});
