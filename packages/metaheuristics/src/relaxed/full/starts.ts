import type { SearchContext } from "@roundsmith/evaluator";
import { Annealer, type Solution } from "../annealer.js";
import { mirroredForm, phasedForm } from "../forms.js";
import { FullWalk, type FullAnnealer } from "./walk.js";

/** The timetables from which a thread's cycles may start, and the form in which each is searched. */
export class Starts {
  readonly first: Solution;
  /** The annealer of the instance's phased form, or `annealer` where it has none. */
  readonly phased: FullAnnealer;
  readonly mirrored: FullAnnealer | undefined;

  constructor(private readonly annealer: FullAnnealer) {
    const { context, tuning, walk } = annealer;
    this.first = annealer.best;
    const annealerOf = (form?: SearchContext): FullAnnealer | undefined =>
      form && tuning.parts.forms ? new Annealer(new FullWalk(form), annealer) : undefined;
    this.phased = annealerOf(walk.measures.breaksLimited ? undefined : phasedForm(context)) ?? annealer;
    this.mirrored = annealerOf(mirroredForm(context));
  }

  construct(): Solution {
    const { context, walk } = this.annealer;
    const built = context.restart?.();
    return built ? { ...this.first, entries: walk.entriesOf(built) } : this.first;
  }

  /** The phased form, where the timetable is whole in it. */
  formFor(from: Solution): FullAnnealer {
    return this.phased.startFrom(from) ? this.phased : this.annealer;
  }
}
