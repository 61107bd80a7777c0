import { refused } from '#lib/api';

type Transitions<State, Name extends string> = Readonly<Record<Name, readonly [from: readonly State[], to: State]>>;

/** A table of transitions for one property. What follows from a transition is up to its caller. */
export class StateMachine<Property extends string, State extends string, Name extends string> {
  constructor(
    private readonly subject: string,
    private readonly property: Property,
    private readonly transitions: Transitions<State, Name>,
  ) {}

  can(holder: Record<Property, string>, name: Name): boolean {
    return (this.transitions[name][0] as readonly string[]).includes(holder[this.property]);
  }

  /** Makes the transition if it is possible, and says whether it was. */
  attempt(holder: Record<Property, string>, name: Name): boolean {
    if (!this.can(holder, name)) return false;
    holder[this.property] = this.transitions[name][1];
    return true;
  }

  /** Makes the transition or answers 422. */
  apply(holder: Record<Property, string>, name: Name): void {
    if (!this.attempt(holder, name)) throw refused(this.whyNot(holder, name));
  }

  whyNot(holder: Record<Property, string>, name: Name): string {
    const from = this.transitions[name][0].map((state) => `"${state}"`).join(' or ');
    return `The ${this.subject} is in state "${holder[this.property]}", and "${name}" needs ${from}.`;
  }
}
