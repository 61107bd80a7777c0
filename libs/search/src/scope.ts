import type { ApiModels, Class, Sql } from '#lib/api';

/** An alias for a table's rows, and the condition on which the shop shows one. */
export interface Rows {
  readonly row: string;
  readonly visible: string;
}

/** What the parts of the search statement share. */
export class Scope {
  constructor(
    readonly sql: Sql,
    private readonly models: ApiModels,
  ) {}

  /** `checked` names a relation to a row whose visibility the statement checks elsewhere. */
  rows(target: Class, checked?: string): Rows {
    const row = this.sql.alias(this.models.of(target));
    if (checked) this.sql.vouchFor(row, checked);
    return { row, visible: this.sql.visible(row) };
  }

  /** Binds a list of codes, any of which may be given as an IRI. */
  codes(target: Class, texts: readonly string[]): string {
    const iri = this.models.of(target).iri.shop;
    const codes = texts.map((text) => iri?.parse(text)?.code ?? text);
    return this.sql.bind(codes, 'text[]');
  }
}
