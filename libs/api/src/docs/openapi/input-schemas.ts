import { instantiate } from '../../declare/instantiate.js';
import type { JsonSchema } from '../../declare/types.js';
import { writableFields } from '../../input/renames.js';
import { storageProblem } from '../../input/storage-limits.js';
import type { Entity } from '../../model/entity.js';
import type { OperationModel } from '../../model/operation-model.js';
import type { FieldModel, ResourceModel } from '../../model/resource-model.js';
import { keywordsOf, mustNotBeBlank } from './constraint-keywords.js';
import { schemaName, type SchemaRegistry } from './schema-registry.js';
import { describeField, IRI, keyedBy, listOf, objectOf, valueSchemas } from './value-schemas.js';

/** The schema of an operation's JSON body: its command, or the fields of its write groups. */
export class InputSchemas {
  /** An update leaves alone what its body does not name. A command's objects are always new. */
  private readonly creates: boolean;

  constructor(
    private readonly operation: OperationModel,
    private readonly registry: SchemaRegistry,
  ) {
    this.creates = operation.command !== undefined || operation.kind === 'post';
  }

  /** Undefined when the operation reads nothing from a body. */
  body(): { schema: JsonSchema; required: boolean } | undefined {
    const { command, model, method, uriVariables } = this.operation;
    if (method === 'GET' || method === 'DELETE') return undefined;
    const parents = Object.values(uriVariables).map((path) => path.split('.')[0]);
    const root = command ?? model;
    const fields = this.fieldsOf(root).filter(({ relation, property }) => !relation || !parents.includes(property));
    if (fields.length === 0 || !(command ?? model.goesByGroups)) return undefined;
    const required = !command || fields.some((field) => this.isRequired(root, field));
    return { schema: this.object(root, fields, [root]), required };
  }

  private fieldsOf(model: ResourceModel): FieldModel[] {
    const { command } = this.operation;
    return writableFields(model, this.operation).filter(({ relation }) => !(command && relation?.stored));
  }

  private object(model: ResourceModel, fields: FieldModel[], path: ResourceModel[], keyBy?: string): JsonSchema {
    const { section, writeGroups, validationGroups } = this.operation;
    const properties: Record<string, JsonSchema> = {};
    if (!this.creates && path.length > 1 && model.iri[section]) {
      properties['@id'] = { ...IRI, description: 'Names the existing entry to change. Leave it out for a new one.' };
    }
    for (const field of fields) {
      const value = { ...this.value(field, path), ...keywordsOf(model, field, validationGroups) };
      properties[field.name] = describeField(field, value, field.nullable && !this.needsValue(model, field));
    }
    const required = fields.filter((field) => field.property !== keyBy && this.isRequired(model, field));
    const schema = objectOf(
      properties,
      required.map(({ name }) => name),
    );
    return this.registry.add(schemaName(model.shortName, model.goesByGroups ? writeGroups : []), schema);
  }

  private value({ relation, identifies, keyBy, type }: FieldModel, path: ResourceModel[]): JsonSchema {
    if (identifies) {
      return { type: ['string', 'integer'], description: `The ${identifies().name}'s IRI, or the last part of it.` };
    }
    if (!relation) return valueSchemas[type];
    const { target, owned, many } = relation;
    const isObject = (owned || this.operation.command) && !path.includes(target);
    const template = target.iri[this.operation.section]?.template;
    const iri = { ...IRI, ...(template && { examples: [template] }) };
    const object = isObject && this.object(target, this.fieldsOf(target), [...path, target], keyBy);
    // In an update, the IRI of an entry keeps it as it is.
    const one = !object ? iri : template && !this.creates ? { anyOf: [object, iri] } : object;
    if (keyBy) return keyedBy(keyBy, one);
    return many ? listOf(one) : one;
  }

  private needsValue(model: ResourceModel, field: FieldModel): boolean {
    return mustNotBeBlank(model, field, this.operation.validationGroups);
  }

  private isRequired(model: ResourceModel, field: FieldModel): boolean {
    if (field.required) return true;
    const initial = (instantiate(model.class) as Entity)[field.property];
    if (!this.creates || initial != null) return false;
    return this.needsValue(model, field) || storageProblem(field, initial) !== undefined;
  }
}
