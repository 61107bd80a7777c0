import { fieldGuard } from '../../access/access.js';
import { instantiate } from '../../declare/instantiate.js';
import { IRI, listOf, objectOf } from '../../declare/json-schemas.js';
import type { JsonSchema } from '../../declare/types.js';
import { writableFields } from '../../input/renames.js';
import { storageProblem } from '../../input/storage-limits.js';
import type { Entity } from '../../model/entity.js';
import type { OperationModel } from '../../model/operation-model.js';
import type { FieldModel, ResourceModel } from '../../model/resource-model.js';
import { keywordsOf, mustNotBeBlank } from './constraint-keywords.js';
import { schemaName, type SchemaRegistry } from './schema-registry.js';
import { describeField, iriOf, keyedBy, valueSchemas } from './value-schemas.js';
import { onlyWhen } from './wording.js';

/** A mapped field starts with the value of the property that it stands for. */
function initialOf(model: ResourceModel, { property, via }: FieldModel): unknown {
  return (instantiate(model.class) as Entity)[via ?? property];
}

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
      const keywords = { ...keywordsOf(model, field, validationGroups), ...this.defaultOf(model, field) };
      const nullable = field.nullable && !this.needsValue(model, field);
      const condition = onlyWhen('Taken', fieldGuard(model, field));
      properties[field.name] = describeField(field, { ...this.value(field, path), ...keywords }, nullable, condition);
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
    const { section } = this.operation;
    const iri = iriOf(target, section);
    const object = isObject && this.object(target, this.fieldsOf(target), [...path, target], keyBy);
    // In an update, the IRI of an entry keeps it as it is.
    const one = !object ? iri : target.iri[section] && !this.creates ? { anyOf: [object, iri] } : object;
    if (keyBy) return keyedBy(keyBy, one);
    return many ? listOf(one) : one;
  }

  /** What a new row has if the body leaves the field out. */
  private defaultOf(model: ResourceModel, field: FieldModel): JsonSchema {
    if (!this.creates || field.required) return {};
    const initial = initialOf(model, field);
    return ['string', 'number', 'boolean'].includes(typeof initial) ? { default: initial } : {};
  }

  private needsValue(model: ResourceModel, field: FieldModel): boolean {
    return mustNotBeBlank(model, field, this.operation.validationGroups);
  }

  private isRequired(model: ResourceModel, field: FieldModel): boolean {
    if (field.required) return true;
    const initial = initialOf(model, field);
    if (!this.creates || initial != null) return false;
    return this.needsValue(model, field) || storageProblem(field, initial) !== undefined;
  }
}
