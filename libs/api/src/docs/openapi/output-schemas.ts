import { INTEGER, IRI, listOf, objectOf, orNull, STRING } from '../../declare/json-schemas.js';
import type { JsonSchema } from '../../declare/types.js';
import type { OperationModel } from '../../model/operation-model.js';
import type { View, ViewField } from '../../plan/view.js';
import { choicesOf } from './constraint-keywords.js';
import { schemaName, type SchemaRegistry } from './schema-registry.js';
import { describeField, iriOf, keyedBy, valueSchemas } from './value-schemas.js';
import { onlyWhen } from './wording.js';

const CONTEXT: JsonSchema = { anyOf: [IRI, { type: 'object', additionalProperties: true }, listOf({})] };

const PAGE_LINKS: JsonSchema = {
  description:
    'Leads to the other pages. A partial list is not counted: it has no `hydra:totalItems`, `hydra:first` or ' +
    '`hydra:last`, and has `hydra:next` whenever its page is full.',
  ...objectOf(
    { '@id': IRI, '@type': STRING, 'hydra:first': IRI, 'hydra:last': IRI, 'hydra:previous': IRI, 'hydra:next': IRI },
    ['@id', '@type'],
  ),
};

const SEARCH = objectOf({
  '@type': STRING,
  'hydra:template': STRING,
  'hydra:variableRepresentation': STRING,
  'hydra:mapping': listOf(
    objectOf({ '@type': STRING, variable: STRING, property: orNull(STRING), required: valueSchemas.boolean }),
  ),
});

/** The schemas of what an operation sends in one format. They follow the view, as its serializer does. */
export class OutputSchemas {
  constructor(
    private readonly operation: OperationModel,
    private readonly linked: boolean,
    private readonly registry: SchemaRegistry,
  ) {}

  body(view: View): JsonSchema {
    const { iriOnly, sendsArray, kind, extras, section } = this.operation;
    const item = iriOnly ? iriOf(view.model, section) : this.item(view);
    if (sendsArray) return listOf(item);
    if (kind !== 'list') return item;
    if (!this.linked) return extras ? objectOf({ totalItems: INTEGER, items: listOf(item), ...extras }) : listOf(item);
    const always = {
      '@context': iriOnly ? CONTEXT : IRI,
      '@id': IRI,
      '@type': STRING,
      'hydra:totalItems': INTEGER,
      'hydra:member': listOf(item),
      ...extras,
    };
    const sometimes = {
      'hydra:view': this.registry.add('PartialCollectionView', PAGE_LINKS),
      'hydra:search': this.registry.add('IriTemplate', SEARCH),
    };
    const { partial, clientPartial, cursor } = this.operation.paging;
    const mayBePartial = partial || clientPartial || cursor !== null;
    const required = Object.keys(always).filter((key) => !mayBePartial || key !== 'hydra:totalItems');
    return objectOf({ ...always, ...sometimes }, required);
  }

  /** The formats share one base: all fields but the embedded ones, which each format writes in its own way. */
  private item(view: View, hasId = view.model.iri[this.operation.section] !== undefined): JsonSchema {
    const add = (variant: string, schema: JsonSchema): JsonSchema => {
      const stem = `${view.model.shortName}${variant}${this.operation.skipNull ? '.sparse' : ''}`;
      return this.registry.add(schemaName(stem, view.groups), schema);
    };
    const nested = view.fields.filter(({ embedded }) => embedded);
    const flat = view.fields.filter(({ embedded }) => !embedded);
    const base = add(nested.length > 0 ? '.base' : '', this.object(view, flat));
    const own = nested.length > 0 ? [this.object(view, nested)] : [];
    if (this.linked) return add('.jsonld', { allOf: [this.identity(view, hasId), base, ...own] });
    return nested.length > 0 ? add('', { allOf: [base, ...own] }) : base;
  }

  private identity({ model }: View, hasId: boolean): JsonSchema {
    const hasTypes = typeof model.type !== 'string';
    const keys = { ...(hasId && { '@id': IRI }), '@type': hasTypes ? listOf(STRING) : STRING };
    const name = `${hasId ? 'LinkedItem' : 'LinkedValue'}${hasTypes ? '.types' : ''}`;
    return this.registry.add(name, objectOf({ '@context': CONTEXT, ...keys }, Object.keys(keys)));
  }

  private object({ model }: View, fields: readonly ViewField[]): JsonSchema {
    const { skipNull } = this.operation;
    const properties: Record<string, JsonSchema> = {};
    const required: string[] = [];
    for (const viewField of fields) {
      const { field, guard } = viewField;
      const value = field.relation
        ? this.relation(viewField)
        : { ...valueSchemas[field.type], ...choicesOf(model, field) };
      properties[field.name] = describeField(field, value, field.nullable && !skipNull, onlyWhen('Sent', guard));
      if (!field.optional && !guard && !(skipNull && field.nullable)) required.push(field.name);
    }
    return objectOf(properties, required);
  }

  private relation({ field, embedded }: ViewField): JsonSchema {
    const { target, many } = field.relation!;
    const one = embedded ? this.item(embedded, field.genId) : iriOf(target, this.operation.section);
    if (field.keyBy) return keyedBy(field.keyBy, one);
    return many ? listOf(one) : one;
  }
}
