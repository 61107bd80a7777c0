import { Injectable } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import type { Transaction } from '#lib/platform';
import type { RequestContext } from '../context/context.js';
import type { Class } from '../declare/types.js';
import type { Violation } from '../errors/api-error.js';
import type { Entity } from '../model/entity.js';
import type { ResourceModel } from '../model/resource-model.js';

/** The write that a hook is part of. */
export interface Write {
  readonly context: RequestContext;
  readonly tx: Transaction;
  /** A shallow copy of an entity as it was loaded. Undefined for a new one. */
  before<T extends object>(entity: T): Readonly<T> | undefined;
  /** A new child of `parent`, which is saved and validated with it. `key` is its key in a keyed relation. */
  addChild<T extends object = Entity>(parent: object, relation: string, key?: string): T;
}

/**
 * A resource's rules around plain CRUD. They run inside its transaction, for the entity in the URL and for each
 * embedded one that the body creates or changes. Throw an `ApiError` to refuse.
 */
export interface ResourceHooks<T> {
  /** Property paths to load before an update or a deletion. All columns and writable relations always are. */
  readonly needs?: readonly string[];
  /** Fills in what follows from the input. Runs for a parent before its children. */
  prepare?(entity: T, write: Write): void | Promise<void>;
  /** Paths are stored names, starting from the entity. Fields may still break their constraints here. */
  validate?(entity: T, write: Write): readonly Violation[] | Promise<readonly Violation[]>;
  /** After all validation has passed. */
  beforeSave?(entity: T, write: Write): void | Promise<void>;
  afterSave?(entity: T, write: Write): void | Promise<void>;
  /** Also for a child that is dropped from its parent's list. */
  beforeDelete?(entity: T, write: Write): void | Promise<void>;
  afterDelete?(entity: T, write: Write): void | Promise<void>;
}

type Subject = Class | { where: (model: ResourceModel) => boolean };

const subjects = new Map<unknown, Subject>();

/** Marks a provider as the `ResourceHooks` of a resource, or of all that pass a test. A resource may have several. */
export function HooksFor(subject: Subject): (target: Class) => void {
  return (target) => {
    subjects.set(target, subject);
    Injectable()(target);
  };
}

@Injectable()
export class Hooks {
  private readonly found = new Map<ResourceModel, ResourceHooks<Entity>[]>();

  constructor(private readonly discovery: DiscoveryService) {}

  of(model: ResourceModel): readonly ResourceHooks<Entity>[] {
    let hooks = this.found.get(model);
    if (hooks) return hooks;
    const providers = this.discovery.getProviders().filter(({ metatype }) => {
      const subject = subjects.get(metatype);
      return subject && ('where' in subject ? subject.where(model) : subject === model.class);
    });
    this.found.set(model, (hooks = providers.map(({ instance }) => instance as ResourceHooks<Entity>)));
    return hooks;
  }
}
