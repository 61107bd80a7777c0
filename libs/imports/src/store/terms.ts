import { codeOf, digestOf, joinCodes, nameKey } from '../catalogue/codes.js';

export interface StoredTerm {
  readonly id: number;
  readonly code: string;
  readonly name: string | null;
  /** Terms are told apart within their scope: an option's values by its code. Null for one that is not to be reused. */
  readonly scope: string | null;
}

/** The stored rows of one kind. A name finds the row so named, else the one that it once made, else a new one. */
export class Terms<Term extends { id: number; code: string }> {
  private readonly byCode = new Map<string, { term: Term; scope: string | null }>();
  private readonly byName = new Map<string, Term>();

  constructor(rows: readonly StoredTerm[]) {
    for (const { id, code, name, scope } of rows) {
      const term = { id, code } as Term;
      this.byCode.set(code, { term, scope });
      if (name !== null && scope !== null) this.byName.set(`${scope} ${nameKey(name)}`, term);
    }
  }

  has(name: string): boolean {
    return this.byName.has(` ${nameKey(name)}`) || this.byCode.get(codeOf(name))?.scope === '';
  }

  find(name: string, create: (code: string) => Term, scope = ''): Term {
    const key = `${scope} ${nameKey(name)}`;
    if (!this.byName.has(key)) {
      let code = scope ? joinCodes(scope, codeOf(name)) : codeOf(name);
      while (this.byCode.has(code) && this.byCode.get(code)!.scope !== scope) code = joinCodes(code, digestOf(code));
      if (!this.byCode.has(code)) this.byCode.set(code, { term: create(code), scope });
      this.byName.set(key, this.byCode.get(code)!.term);
    }
    return this.byName.get(key)!;
  }
}
