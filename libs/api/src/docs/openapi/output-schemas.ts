import type { JsonSchema } from '../../declare/types.js';
import type { OperationModel } from '../../model/operation-model.js';
import type { View, ViewField } from '../../plan/view.js';
import { choicesOf } from './constraint-keywords.js';
import { schemaName, type SchemaRegistry } from './schema-registry.js';
import {
  describeField,
  INTEGER,
  IRI,
  keyedBy,
  listOf,
  objectOf,
  orNull,
  STRING,
  valueSchemas,
} from './value-schemas.js';

const PAGE_LINKS = objectOf(
  { '@id': IRI, '@type': STRING, 'hydra:first': IRI, 'hydra:last': IRI, 'hydra:previous': IRI, 'hydra:next': IRI },
  ['@id', '@type'],
);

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
    const item = this.item(view);
    if (this.operation.sendsArray) return listOf(item);
    if (this.operation.kind !== 'list') return item;
    const { extras } = this.operation;
    if (!this.linked) return extras ? objectOf({ totalItems: INTEGER, items: listOf(item), ...extras }) : listOf(item);
    const always = {
      '@context': IRI,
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
    return objectOf({ ...always, ...sometimes }, Object.keys(always));
  }

  private item({ model, groups, fields }: View): JsonSchema {
    const { section, skipNull } = this.operation;
    const identity = this.linked ? { ...(model.iri[section] && { '@id': IRI }), '@type': STRING } : {};
    const properties: Record<string, JsonSchema> = { ...(this.linked && { '@context': IRI }), ...identity };
    const required = Object.keys(identity);
    for (const viewField of fields) {
      const { field } = viewField;
      const value = field.relation
        ? this.relation(viewField)
        : { ...valueSchemas[field.type], ...choicesOf(model, field) };
      properties[field.name] = describeField(field, value, field.nullable && !skipNull);
      if (!field.optional && !viewField.guard && !(skipNull && field.nullable)) required.push(field.name);
    }
    const stem = `${model.shortName}${this.linked ? '.jsonld' : ''}${skipNull ? '.sparse' : ''}`;
    return this.registry.add(schemaName(stem, groups), objectOf(properties, required));
  }

  private relation({ field, embedded }: ViewField): JsonSchema {
    const one = embedded ? this.item(embedded) : IRI;
    if (field.keyBy) return keyedBy(field.keyBy, one);
    return field.relation!.many ? listOf(one) : one;
  }
}
