import type { RowSql } from '../declare/types.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';

export interface Branch {
  readonly field: FieldModel;
  readonly selection: Selection;
  readonly only?: RowSql;
}

/** The property that tells whether the caller could fetch an included row at its own IRI. */
export const VISIBLE = '$visible';

/** What to load of an entity and of the entities around it. */
export class Selection {
  readonly values = new Set<FieldModel>();
  /** By the property that each is loaded into. */
  readonly branches = new Map<string, Branch>();
  /** Loads `VISIBLE`, narrowed by this condition. */
  checksVisibility?: { where?: RowSql };
  /** Its rows are only shown when they pass their visibility rules. */
  visibleWhenShown = false;

  constructor(
    readonly model: ResourceModel,
    readonly parent?: { readonly selection: Selection; readonly property: string },
  ) {
    if (model.entity) this.values.add(model.field('id'));
  }

  /** Adds dotted property paths. `*` stands for all columns, keys of to-one relations included. */
  add(...paths: readonly string[]): this {
    for (const path of paths) this.descend(path);
    return this;
  }

  /** Adds one path. If it ends at stored rows, gives their selection. */
  descend(path: string): Selection | undefined {
    return path.split('.').reduce<Selection | undefined>((selection, property) => selection?.take(property), this);
  }

  /** Loads a relation into `key`, which lets a narrowed list stand beside the whole one. */
  branch(field: FieldModel, key = field.property, only?: RowSql): Selection {
    let branch = this.branches.get(key);
    if (!branch) {
      const { target, inverse } = this.model.relation(field.property);
      const selection = new Selection(
        target,
        inverse === undefined ? undefined : { selection: this, property: inverse },
      );
      this.branches.set(key, (branch = { field, selection, only }));
    }
    return branch.selection;
  }

  /** Nothing but the id is wanted, which the row that refers to it has already. */
  get onlyId(): boolean {
    return this.values.size === 1 && this.branches.size === 0 && !this.checksVisibility;
  }

  private take(property: string): Selection | undefined {
    if (property === this.parent?.property) return this.parent.selection;
    if (property === '*') {
      const stored = this.model.fields.filter(({ column, relation }) => column ?? relation?.foreignKey);
      for (const field of stored) this.take(field.property);
      return undefined;
    }
    const field = this.model.field(property);
    const isLoaded = Boolean(field.column ?? field.sql);
    if (isLoaded) this.values.add(field);
    this.add(...(field.needs ?? []).filter((path) => !isLoaded || path !== property));
    if (field.via) return this.descend(field.via);
    return (field.relation?.stored ?? field.join) ? this.branch(field) : undefined;
  }
}
