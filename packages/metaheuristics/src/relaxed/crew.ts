import type { SearchContext } from "@roundsmith/evaluator";
import { Run, compareFinds, type Find } from "./run.js";

/** What a thread tells the others. */
interface News {
  readonly best: Find;
  readonly progress: number;
  /** The proposals that a whole budget holds, at this thread's pace. */
  readonly pace: number;
  readonly succeeded: boolean;
}

/** This thread's run, and what all threads have agreed on. They decide alike as long as they decide on that alone. */
export class Crew {
  readonly run: Run;
  /** The used share of the budget, at the last meeting. */
  progress: number;
  /** The proposals that a thread's whole budget holds. */
  pace: number = 1;
  private readonly began: number;

  constructor(readonly context: SearchContext) {
    this.run = new Run(context);
    this.began = this.progress = this.run.progress();
  }

  get isDone(): boolean {
    return this.progress >= 1;
  }

  get isFeasible(): boolean {
    return this.run.best.infeasibility === 0;
  }

  /** Waits for the other threads, takes over the best timetable of any, and says whether any `succeeded`. */
  async meet(succeeded: boolean = true): Promise<boolean> {
    const { run } = this;
    const progress = run.progress();
    const pace = run.proposals / Math.max(1e-9, progress - this.began);
    const news = await this.context.exchange<News>({ best: run.best, progress, pace, succeeded });
    [run.best] = news.map(({ best }) => best).sort(compareFinds);
    this.progress = Math.max(...news.map((item) => item.progress));
    this.pace = Math.max(1, ...news.map((item) => item.pace));
    return news.some((item) => item.succeeded);
  }
}
