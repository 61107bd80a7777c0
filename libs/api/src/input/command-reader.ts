import type { RequestContext } from '../context/context.js';
import { instantiate } from '../declare/instantiate.js';
import { assertValid, plainError, type Violation } from '../errors/api-error.js';
import { joinPath } from '../errors/join-path.js';
import type { ApiModels } from '../model/api-models.js';
import type { Entity } from '../model/entity.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { coercions } from './coerce.js';
import { checkFields } from './constraints.js';
import { asRecord } from './json-body.js';
import { writableFields } from './renames.js';
import { admittedFields } from '../access/access.js';

/** Builds a handler's `@Body()`: a missing key or a wrong type is a 400, a broken constraint a 422. */
export class CommandReader {
  private readonly checks: (() => Violation[])[] = [];

  constructor(
    private readonly models: ApiModels,
    private readonly context: RequestContext,
  ) {}

  async read(command: ResourceModel): Promise<Entity> {
    const { context } = this;
    const { lifecycle } = context.operation;
    const value = await lifecycle.around('deserialize', context.body, context, () =>
      this.object(command, context.body, ''),
    );
    await lifecycle.around('validate', value, context, () => assertValid(this.checks.flatMap((check) => check())));
    return value;
  }

  /** An entity inside a command is always a new one: its `@id` and its relations are ignored. */
  private object(model: ResourceModel, body: Entity, path: string): Entity {
    const { operation } = this.context;
    const fields = writableFields(model, operation).filter(({ relation }) => !relation?.stored);
    const missing = fields.filter(({ required, property }) => required && !(property in body));
    if (missing.length > 0) {
      throw plainError(400, `The body lacks ${missing.map(({ name }) => `"${joinPath(path, name)}"`).join(' and ')}.`);
    }
    const target = instantiate(model.class) as Entity;
    for (const field of admittedFields(body, fields, model, target, this.context)) {
      target[field.property] = this.value(field, body[field.property], path);
    }
    this.checks.push(() => checkFields(target, model, operation.validationGroups, path));
    return target;
  }

  private value(field: FieldModel, value: unknown, path: string): unknown {
    const wrong = (expected: string): Error => plainError(400, `"${joinPath(path, field.name)}" must be ${expected}.`);
    // A null in an entity's column is left to its constraints.
    if (value === null && (field.nullable || field.column)) return null;
    if (field.relation) {
      const body = asRecord(value);
      if (!body) throw wrong('an object');
      return this.object(field.relation.target, body, joinPath(path, field.property));
    }
    if (field.identifies) {
      if (typeof value !== 'string' && !Number.isSafeInteger(value)) throw wrong('an IRI or an identifier');
      return this.identifier(this.models.of(field.identifies()), String(value));
    }
    const { expected, from } = coercions[field.type];
    const coerced = value === null && field.type !== 'any' ? undefined : from(value);
    if (coerced === undefined) throw wrong(expected);
    return coerced;
  }

  private identifier({ iri }: ResourceModel, text: string): string {
    return (text.startsWith('/') && (iri.shop?.identifierIn(text) ?? iri.admin?.identifierIn(text))) || text;
  }
}
