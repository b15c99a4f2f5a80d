import type { Instance } from "@roundsmith/robinx-model";
import { range, seasonOf } from "@roundsmith/robinx-model/internal";
import type { Folding } from "./folding.js";
import type { Sites } from "./sites.js";

/** Costs that depend on nothing but a value and its site. */
export class CostTables {
  private readonly tables: Map<number, Float64Array> = new Map();

  constructor(
    private readonly sites: Sites,
    private readonly folding?: Folding,
  ) {}

  add(row: number, value: number, slot: number, cost: number): void {
    const [id, index, width] = this.sites.costPlace(
      row,
      ...(this.folding?.original(row, value, slot) ?? [value, slot]),
    );
    const table = this.tables.get(id) ?? new Float64Array(width);
    this.tables.set(id, table);
    table[index] += cost;
  }

  /** Adds the costs that the instance lists. */
  addListed(instance: Instance): void {
    const season = seasonOf(instance);
    for (const { home, away, slot, cost } of instance.costs ?? []) {
      if (season.pairing(home, away)) this.add(...this.sites.locate(home, away), slot, cost);
    }
  }

  /** One table for each site that has a cost. The others share the first, which is all zeros. */
  pack(): { start: Int32Array; costs: Float64Array } {
    const { sites, tables } = this;
    let end = Math.max(...range(0, sites.rows).map(sites.width));
    const costs = new Float64Array([...tables.values()].reduce((sum, { length }) => sum + length, end));
    const start = new Int32Array(sites.costTables);
    for (const [id, table] of tables) {
      costs.set(table, (start[id] = end));
      end += table.length;
    }
    return { start, costs };
  }
}
