// Shared with @roundsmith/metaheuristics, whose search inlines the scorer. No part of the public interface.
import type { Instance } from "@roundsmith/robinx-model";
import { INPUTS, type Exports as OwnExports } from "../generated/kernel.js";
import { compile } from "./compile.js";
import type { Shape } from "./compiled.js";
import { loadInputs } from "./load-inputs.js";
import { wasmFailure } from "./wasm-failure.js";

export { shapeOf, type Shape } from "./compiled.js";
export { entriesOf, timetableOf } from "./entries.js";
export { loadInputs, type InputsOf } from "./load-inputs.js";
export { wasmFailure };

// Node and browsers both have these, but only the DOM's type library declares them.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

/** What every kernel exports. Only the incremental scorer's own has a draft. */
type ScorerExports = Omit<
  OwnExports,
  `${string}${"Draft" | "Changes"}` | `draft${string}` | "kept" | "changes" | "onlyRearranges"
>;

const modules: Map<string, object> = new Map();

/** Starts an embedded WebAssembly module. Every kernel starts here, so that a failure is explained. */
export function instantiate<Exports>(base64: string): Exports {
  try {
    const module =
      modules.get(base64) ?? new WebAssembly.Module(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
    modules.set(base64, module);
    return new WebAssembly.Instance(module).exports as Exports;
  } catch (error) {
    throw wasmFailure(error);
  }
}

/** Starts a WebAssembly module that includes the scorer, with the instance's rules and a blank timetable. */
export function startKernel<Exports extends ScorerExports>(
  base64: string,
  instance: Instance,
  shape: Shape,
  folds?: boolean,
): Exports {
  const kernel = instantiate<Exports>(base64);
  loadInputs(kernel, INPUTS, compile(instance, shape, folds));
  kernel.initTimetable();
  return kernel;
}
