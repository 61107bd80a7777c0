import { type ApiModels, type Class, mayReadField, type RequestContext, type Sql } from '#lib/api';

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
    private readonly context: RequestContext,
  ) {}

  /** What a search finds gives a value away, so it reads no field that a shop has closed to this caller. */
  mayRead(target: Class, property: string): boolean {
    return mayReadField(this.context, this.models.of(target), property);
  }

  /** For a field that the shop is sent by default, taking it out of all the shop's groups closes it too. */
  shows(target: Class, property: string): boolean {
    const { groups } = this.models.of(target).field(property);
    return this.mayRead(target, property) && groups.some((group) => !group.startsWith('sylius:admin:'));
  }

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
