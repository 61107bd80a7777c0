import type { RequestContext } from '../context/context.js';

export const stages = ['read', 'deserialize', 'validate', 'write', 'serialize', 'respond'] as const;
export type Stage = (typeof stages)[number];
export type LifecycleMoment = `${'before' | 'after'} ${Stage}`;

export interface LifecycleHook<T = never> {
  readonly on: LifecycleMoment;
  /** The highest runs first. Defaults to 0. */
  readonly priority?: number;
  /**
   * `subject` is the entity, the command or the `Page`; from "after serialize" on it is the document, and before
   * "read" there is none. Change it in place, or throw an `ApiError` to refuse.
   */
  run(subject: T, context: RequestContext): void | Promise<void>;
}

/** An operation's hooks, in the order in which they run. */
export class Lifecycle {
  private readonly hooks = new Map<LifecycleMoment, LifecycleHook[]>();

  constructor(hooks: readonly LifecycleHook[]) {
    for (const hook of hooks.toSorted((a, b) => (b.priority ?? 0) - (a.priority ?? 0))) {
      this.hooks.set(hook.on, [...(this.hooks.get(hook.on) ?? []), hook]);
    }
  }

  has(moment: LifecycleMoment): boolean {
    return this.hooks.has(moment);
  }

  async run(moment: LifecycleMoment, subject: unknown, context: RequestContext): Promise<void> {
    for (const hook of this.hooks.get(moment) ?? []) await hook.run(subject as never, context);
  }

  /** The hooks after a stage get what `work` gives, or else the same subject. */
  around<T>(stage: Stage, subject: unknown, context: RequestContext, work: () => T | Promise<T>): T | Promise<T> {
    return this.hooks.size === 0 ? work() : this.wrap(stage, subject, context, work);
  }

  private async wrap<T>(
    stage: Stage,
    subject: unknown,
    context: RequestContext,
    work: () => T | Promise<T>,
  ): Promise<T> {
    await this.run(`before ${stage}`, subject, context);
    const result = await work();
    await this.run(`after ${stage}`, result ?? subject, context);
    return result;
  }
}
