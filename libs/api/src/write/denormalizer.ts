import { badRequest, refused } from '../errors/api-error.js';
import { joinPath } from '../errors/join-path.js';
import { coercions } from '../input/coerce.js';
import { asRecord, isRecord } from '../input/json-body.js';
import { writableFields } from '../input/renames.js';
import type { ApiModels } from '../model/api-models.js';
import { type Entity, rowsOf } from '../model/entity.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import type { Finder } from '../read/finder.js';
import { matchesIri } from '../sql/matching.js';
import { all } from '../sql/sql.js';
import { type Edit, newChild } from './edit.js';
import { admittedFields } from '../access/access.js';

/** Each row costs a statement or more, so one body may not hold any number of them. */
const MAX_ROWS = 5_000;

/** Lays a body over a loaded entity. What the body leaves out stays as it is. */
export class Denormalizer {
  private rowsLeft = MAX_ROWS;
  /** One object for each row, however often it is named. */
  private readonly resolved = new Map<string, Entity>();

  constructor(
    private readonly edit: Edit,
    private readonly finder: Finder,
    private readonly models: ApiModels,
  ) {}

  async apply(entity: Entity, model: ResourceModel, body: Entity, path = ''): Promise<void> {
    const { context } = this.edit;
    // Rules are tested on the row as it was, so that one field of a body cannot unlock another.
    const fields = admittedFields(body, writableFields(model, context.operation), model, entity, context);
    for (const field of fields) {
      const [given, at] = [body[field.property], joinPath(path, field.property)];
      const value = field.relation ? await this.related(entity, field, given, at) : coerce(field, given, at);
      if (field.set) field.set(entity as never, value as never);
      else entity[field.property] = value;
    }
  }

  private async related(parent: Entity, field: FieldModel, given: unknown, path: string): Promise<unknown> {
    const { target, many, owned } = field.relation!;
    const rows = new Set<Entity>();
    for (const [key, value] of entriesOf(field, given, path)) {
      if (--this.rowsLeft < 0) throw refused(`A body may hold at most ${MAX_ROWS} related rows.`);
      const at = many ? `${path}[${key}]` : path;
      rows.add(owned ? await this.child(parent, field, key, value, at) : await this.resolve(target, value, at));
    }
    if (owned) {
      const dropped = rowsOf(parent[field.property]).filter((row) => !rows.has(row));
      this.edit.dropped.push(...dropped.map((entity) => ({ entity, model: target, path })));
    }
    return many ? [...rows] : ([...rows].at(0) ?? null);
  }

  /** An `@id` only ever reaches a row that the parent has already. */
  private async child(parent: Entity, field: FieldModel, key: string, value: unknown, path: string): Promise<Entity> {
    const { target, many } = field.relation!;
    const body = typeof value === 'string' ? { '@id': value } : asRecord(value);
    if (!body) throw badRequest(`"${path}" must be an object.`);
    const { keyBy, matchBy } = field;
    if (keyBy) {
      if ((body[keyBy] ?? key) !== key) throw refused(`"${path}" holds another ${keyBy} than its key.`);
      body[keyBy] = key;
    }

    const existing = rowsOf(parent[field.property]).filter((row) => !this.edit.touched.has(row));
    const iri = target.iri[this.edit.context.section];
    let child: Entity | undefined;
    if (iri && body['@id'] != null) {
      child = existing.find((row) => iri.of(row) === body['@id']);
      if (!child) throw badRequest(`"${path}" has an @id that is not one of this resource's own, or has it twice.`);
    } else {
      child = existing.find((row) => !many || (matchBy !== undefined && row[matchBy] === body[matchBy]));
    }
    child = this.edit.touch(child ?? newChild(parent, field), target, path);
    await this.apply(child, target, body, path);
    if (keyBy) child[keyBy] = key;
    return child;
  }

  private async resolve(target: ResourceModel, value: unknown, path: string): Promise<Entity> {
    const iri = isRecord(value) ? value['@id'] : value;
    if (typeof iri !== 'string') throw badRequest(`"${path}" must be the IRI of a ${target.shortName}.`);
    const { tx, context } = this.edit;
    // A row that an extension hides at its IRI cannot be named by that IRI either.
    const extensions = this.models.itemOperation(target, context.section)?.extensions ?? [];
    const row = await this.finder.one(tx, context, target.class, {
      select: ['*'],
      where: (alias, sql) => all([matchesIri(alias, iri, sql), ...extensions.map((each) => each(alias, sql))]),
    });
    if (!row) throw badRequest(`"${path}": there is no ${target.shortName} at "${iri.slice(0, 300)}".`);
    const key = `${target.shortName} ${String((row as Entity).id)}`;
    if (!this.resolved.has(key)) this.resolved.set(key, row as Entity);
    return this.resolved.get(key)!;
  }
}

function coerce(field: FieldModel, value: unknown, path: string): unknown {
  if (value === null) return field.type === 'json' && !field.nullable ? [] : null;
  const { expected, from } = coercions[field.type];
  const coerced = from(value);
  if (coerced === undefined) throw badRequest(`"${path}" must be ${expected}.`);
  return coerced;
}

/** The rows that a relation is given, each with its key or index. */
function entriesOf({ relation, keyBy }: FieldModel, given: unknown, path: string): [string, unknown][] {
  if (!relation!.many) return given === null ? [] : [['', given]];
  if (!keyBy) {
    if (Array.isArray(given) || (isRecord(given) && Object.keys(given).length === 0)) return Object.entries(given);
    throw badRequest(`"${path}" must be a list.`);
  }
  const keyed = asRecord(given);
  if (!keyed) throw badRequest(`"${path}" must be an object keyed by ${keyBy}.`);
  return Object.entries(keyed);
}
