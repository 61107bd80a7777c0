import { allows, fieldGuard } from '../access/access.js';
import type { RequestContext } from '../context/context.js';
import type { RowSql } from '../declare/types.js';
import type { ApiModels } from '../model/api-models.js';
import type { OperationModel } from '../model/operation-model.js';
import type { ResourceModel } from '../model/resource-model.js';
import { isPlainRead, type View, ViewBuilder, type ViewField } from '../plan/view.js';
import { all } from '../sql/sql.js';
import { type FieldPath, isStored, narrowedPath, type Step, stepsOf } from './field-path.js';

type Test = (context: RequestContext) => boolean;

/** A property path that callers of a list can read anyway, so that filtering by it gives nothing away. */
export interface ReadablePath extends FieldPath {
  /** Under the names that its fields have in the API. */
  readonly name: string;
  /** False if code computes the value, so that no statement can compare it. */
  readonly isStored: boolean;
  /** A rule that depends on the row fails here, unless it holds for this caller whatever the row. */
  readonly mayRead: Test;
}

/** One way to see a resource's fields. */
interface Window {
  readonly fields: readonly ViewField[];
  readonly narrowing?: RowSql;
  readonly admits?: Test;
}

interface Way {
  readonly names: readonly string[];
  readonly steps: readonly Step[];
  readonly tests: readonly Test[];
}

/** Finds out how the callers of one list get to see a field: in the list, embedded in it, or at an IRI. */
export class ReadablePaths {
  private readonly views = new Map<OperationModel, View>();

  constructor(
    private readonly operation: OperationModel,
    private readonly models: ApiModels,
  ) {}

  /** With `allowHidden`, groups do not count. Rules on fields and the visibility of related rows still do. */
  find(path: string, allowHidden = false): ReadablePath | undefined {
    const { model } = this.operation;
    model.fieldAt(path);
    const item = this.atItsIri(model).filter(() => !this.itemOperation(model)?.where);
    const windows = [this.viewOf(this.operation), ...item, ...this.identifiers(model)];
    const way = this.follow(model, windows, path.split('.'), allowHidden);
    if (!way) return undefined;
    return {
      ...narrowedPath(way.steps),
      name: way.names.join('.'),
      isStored: way.steps.every(isStored),
      mayRead: (context) => way.tests.every((test) => test(context)),
    };
  }

  private follow(
    model: ResourceModel,
    shown: readonly Window[],
    [head, ...rest]: readonly string[],
    allowHidden: boolean,
  ): (Way & Pick<Window, 'narrowing'>) | undefined {
    for (const { fields, narrowing, admits } of allowHidden ? [...shown, this.everything(model)] : shown) {
      const seen = fields.find(({ field }) => field.property === head);
      // What `get` sends need not be what is stored, as with a masked number.
      if (!seen || (seen.field.get && seen.field.column && !allowHidden)) continue;
      const { field, guard, embedded } = seen;
      const target = field.relation?.target;
      const windows = target ? [embedded ?? [], this.identifiers(target), this.atItsIri(target)].flat() : [];
      const below = target && rest.length > 0 ? this.follow(target, windows, rest, allowHidden) : undefined;
      if (rest.length > 0 && !below) continue;
      const only = [field.only?.[this.operation.section] ?? [], below?.narrowing ?? []].flat();
      const passes: Test | undefined = guard && ((context) => guard.test(context));
      return {
        narrowing,
        names: [field.name, ...(below?.names ?? [])],
        steps: [...stepsOf(model, field, only), ...(below?.steps ?? [])],
        tests: [admits ?? [], passes ?? [], below?.tests ?? []].flat(),
      };
    }
    return undefined;
  }

  /** What stands in an IRI is seen wherever the IRI is. */
  private identifiers(model: ResourceModel): Window[] {
    const variables = model.iri[this.operation.section]?.variables ?? [];
    return [{ fields: variables.filter((each) => model.has(each)).map((each) => ({ field: model.field(each) })) }];
  }

  private atItsIri(model: ResourceModel): Window[] {
    const item = this.itemOperation(model);
    if (!item || !isPlainRead(item, model) || needsParameter(item)) return [];
    const admits: Test = (context) => allows(item, context) && item.objectGuard?.test(context) !== false;
    return [{ fields: this.viewOf(item).fields, narrowing: visibleThrough(item), admits }];
  }

  private everything(model: ResourceModel): Window {
    const item = model === this.operation.model ? undefined : this.itemOperation(model);
    return {
      fields: model.fields.map((field) => ({ field, guard: fieldGuard(model, field) })),
      narrowing: visibleThrough(item),
      admits: item && ((context) => allows(item, context)),
    };
  }

  private itemOperation(model: ResourceModel): OperationModel | undefined {
    return this.models.itemOperation(model, this.operation.section);
  }

  private viewOf(operation: OperationModel): View {
    const { model, section, groups, groupGuards } = operation;
    let view = this.views.get(operation);
    view ??= new ViewBuilder(this.models, section).build(model, { groups, groupGuards });
    this.views.set(operation, view);
    return view;
  }
}

const visibleThrough =
  (item: OperationModel | undefined): RowSql =>
  (row, sql) =>
    all([sql.visible(row), item?.where?.(row, sql)]);

/** Such a parameter may be the key to the item. Its declaration is read, as the compiled one depends on these paths. */
function needsParameter({ querySources: { own, shared } }: OperationModel): boolean {
  const maps = [own, shared].flatMap(({ queryParameters, headerParameters }) => [queryParameters, headerParameters]);
  return maps.some((map) => Object.values(map ?? {}).some((options) => options?.required));
}
