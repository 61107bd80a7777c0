import { type Context, requireChannel } from '../context/context.js';
import type { RowSql, Section, SortOrder } from '../declare/types.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { columnOf, joinCondition, linkTable } from './joins.js';

type Argument = (context: Context) => unknown;

const channelId: Argument = ({ channel }) => channel?.id ?? null;
const channelCode: Argument = ({ channel }) => channel?.code ?? null;
const requiredChannelId: Argument = (context) => requireChannel(context).id;
const locale: Argument = (context) => context.locale;
const fallbackLocale: Argument = (context) => context.fallbackLocale;
const callerId: Argument = ({ caller }) => caller?.id ?? null;

/**
 * A statement in the making. It hands out aliases and placeholders, and turns property paths into SQL.
 * Placeholders are filled from the context at each run, so one text serves every request.
 */
export class Sql {
  private readonly arguments: Argument[];
  private readonly rows = new Map<string, ResourceModel>();
  private readonly vouched = new Set<string>();
  private aliases: number;

  /** With a `base`, this continues that statement without changing it. */
  constructor(
    readonly section: Section,
    private readonly base?: Sql,
  ) {
    this.arguments = base ? [...base.arguments] : [];
    this.aliases = base?.aliases ?? 0;
  }

  get channelId(): string {
    return this.context(channelId, 'bigint');
  }
  get channelCode(): string {
    return this.context(channelCode, 'text');
  }
  /** Makes the request a 404 when no channel serves its host. */
  get requiredChannelId(): string {
    return this.context(requiredChannelId, 'bigint');
  }
  get locale(): string {
    return this.context(locale, 'text');
  }
  get fallbackLocale(): string {
    return this.context(fallbackLocale, 'text');
  }
  get callerId(): string {
    return this.context(callerId, 'bigint');
  }

  /** A placeholder for a value that is read from the context at each run. */
  context<C extends Context = Context>(read: (context: C) => unknown, type?: string): string {
    const known = this.arguments.indexOf(read as Argument);
    const position = known < 0 ? this.arguments.push(read as Argument) : known + 1;
    return type ? `$${position}::${type}` : `$${position}`;
  }

  bind(value: unknown, type?: string): string {
    return this.context(() => value, type);
  }

  values(context: Context): unknown[] {
    return this.arguments.map((read) => read(context));
  }

  /** A fresh alias. Given the model of its rows, paths can start from it. */
  alias(model?: ResourceModel): string {
    const alias = `t${++this.aliases}`;
    if (model) this.rows.set(alias, model);
    return alias;
  }

  modelOf(row: string): ResourceModel {
    const model = this.rows.get(row) ?? this.base?.modelOf(row);
    if (!model) throw new Error(`The alias ${row} has no model. Make it with sql.alias(model).`);
    return model;
  }

  /** True if `test` holds for the column at the end of the path, on any row that the path reaches. */
  some(row: string, path: string, test: (column: string) => string): string {
    const [field, rest] = this.step(row, path);
    const column = this.localColumn(row, field, rest);
    if (column) return test(column);
    return this.exists(row, field.property, (child) => this.some(child, rest || 'id', test), rest);
  }

  /** True if `test` holds for any row of the relation. */
  exists(row: string, relation: string, test: RowSql, reads?: string): string {
    const field = this.modelOf(row).field(relation);
    const { target, stored } = this.modelOf(row).relation(relation);
    const child = this.alias(target);
    if (stored?.isManyToMany && (reads === 'id' || reads === '')) {
      // The link table has the target's id, so the target's own table can stay out of it.
      const { table, near, far } = linkTable(stored);
      return `exists (select from (select ${far} as id from ${table} where ${near} = ${row}.id) ${child} where ${test(child, this)})`;
    }
    const link = joinCondition(field, row, child, this);
    return `exists (select from ${target.table} ${child} where ${link} and (${test(child, this)}))`;
  }

  /** The value at the end of a path; across a to-many relation, that of its first row. */
  value(row: string, path: string): string {
    const [field, rest] = this.step(row, path);
    const column = this.localColumn(row, field, rest);
    if (column) return column;
    const { target } = this.modelOf(row).relation(field.property);
    const child = this.alias(target);
    const first = field.relation?.foreignKey ? '' : ` order by ${this.orderBy(child, field.order)} limit 1`;
    const link = joinCondition(field, row, child, this);
    return `(select ${this.value(child, rest || 'id')} from ${target.table} ${child} where ${link}${first})`;
  }

  /** The terms of an ORDER BY, ending with the primary key so that the order is total. */
  orderBy(row: string, order: SortOrder | RowSql = {}): string {
    if (typeof order === 'function') return order(row, this);
    const terms = Object.entries(order).map(([path, direction]) => `${this.value(row, path)} ${direction}`);
    return ('id' in order ? terms : [...terms, `${row}.id`]).join(', ');
  }

  /** The resource's visibility rules in this statement's section. */
  visible(row: string, as: 'item' | 'list' = 'item'): string {
    const rules = this.modelOf(row).visibility[this.section];
    const conditions = rules.flatMap(({ item, list, listImpliesItem }) =>
      as === 'item' ? [item] : listImpliesItem ? [list] : [item, list],
    );
    return all(conditions.map((condition) => condition?.(row, this)));
  }

  /** Whether the target of a to-one relation is visible. */
  visibleThrough(row: string, relation: string): string {
    if (this.vouched.has(`${row}.${relation}`)) return 'true';
    return this.exists(row, relation, (target) => this.visible(target));
  }

  /** Records that the relation leads to a row whose visibility this statement checks anyway. */
  vouchFor(row: string, relation: string): void {
    this.vouched.add(`${row}.${relation}`);
  }

  private step(row: string, path: string): [FieldModel, string] {
    const [head, ...rest] = path.split('.');
    const field = this.modelOf(row).field(head);
    return field.via ? this.step(row, [field.via, ...rest].join('.')) : [field, rest.join('.')];
  }

  private localColumn(row: string, field: FieldModel, rest: string): string | undefined {
    const { relation } = field;
    if (!relation) return columnOf(field, row, this);
    return relation.foreignKey && (rest === 'id' || rest === '')
      ? `${row}."${relation.foreignKey.databaseName}"`
      : undefined;
  }
}

/** Joins conditions with AND, each in brackets so that none can undo another. */
export function all(conditions: readonly (string | undefined)[]): string {
  const present = conditions.filter((condition) => condition !== undefined && condition !== 'true');
  return present.length > 0 ? present.map((condition) => `(${condition})`).join(' and ') : 'true';
}

/** Joins conditions with OR. `all` brackets the whole, so it cannot undo any other condition. */
export const either = (conditions: readonly string[]): string => conditions.map((each) => `(${each})`).join(' or ');
