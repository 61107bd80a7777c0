import type { FieldFilter, ParameterFilter } from '../filters/parameter-filter.js';
import { type ReadablePath, ReadablePaths } from '../filters/readable-path.js';
import type { ApiModels } from '../model/api-models.js';
import type { OperationModel } from '../model/operation-model.js';

/** What a filter is put on. For a shop's own filter that need not be a field. */
export interface Target {
  readonly property: string;
  readonly path?: ReadablePath;
}

export interface Reach {
  readonly allowHidden?: boolean;
  /** It was declared for a whole resource, so a list that does not show the field just goes without it. */
  readonly isShared?: boolean;
}

/** Finds and checks the fields that an operation's filters are put on. */
export class Targets {
  private readonly paths: ReadablePaths;

  constructor(
    private readonly operation: OperationModel,
    private readonly models: ApiModels,
  ) {
    this.paths = new ReadablePaths(operation, models);
  }

  /** All readable fields that the filter covers. */
  all(filter: ParameterFilter | undefined): Target[] {
    const { covers } = (filter ?? {}) as Partial<FieldFilter>;
    return this.operation.model.fields.flatMap(({ property }) => {
      const path = this.paths.find(property);
      if (!path || (filter && !this.isComparable(path))) return [];
      return filter?.fits?.(path.field) === false || covers?.(path.field) === false ? [] : { property, path };
    });
  }

  /** Undefined if this operation goes without it. */
  one(property: string, filter: ParameterFilter | undefined, { allowHidden, isShared }: Reach): Target | undefined {
    const { model } = this.operation;
    if (!filter || (!filter.fits && !model.has(property.split('.')[0]))) return { property };
    const refuse = (reason: string): Error => new Error(`cannot filter by "${property}": ${reason}`);
    let path: ReadablePath | undefined;
    try {
      path = this.paths.find(property, allowHidden);
    } catch (error) {
      throw refuse((error as Error).message);
    }
    if (!path) {
      if (isShared && this.isShownElsewhere(property)) return undefined;
      throw refuse('no response shows it. Add it to a group, or set allowHidden if clients may work out its values.');
    }
    if (filter.fits && !this.isComparable(path)) throw refuse('it is computed in code. Give it sql or via.');
    if (filter.fits?.(path.field) === false) {
      throw refuse(`the filter does not fit ${path.field.relation ? 'a relation' : `the type ${path.field.type}`}.`);
    }
    return { property, path };
  }

  /** The provider of a resource without a table does its own filtering. */
  private isComparable({ isStored }: ReadablePath): boolean {
    return isStored || !this.operation.model.entity;
  }

  private isShownElsewhere(property: string): boolean {
    const { model } = this.operation;
    // Another view of an entity inherits its fields, but shows few of them.
    if (model.class !== model.declaredBy) return true;
    return this.models.operations.some(
      (other) => other.model === model && other.kind === 'list' && new ReadablePaths(other, this.models).find(property),
    );
  }
}
