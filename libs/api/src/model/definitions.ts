import { Injectable } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import { DataSource, type EntityMetadata } from 'typeorm';
import { Settings, UserError } from '#lib/settings';
import { ApiConfig, type Mutator } from '../config/api-config.js';
import { applyLayer } from '../config/apply-layer.js';
import { checkGroups } from '../config/check-groups.js';
import { readConfigFiles } from '../config/config-files.js';
import { copy } from '../config/merge.js';
import { type ConfigPath, Origins } from '../config/origins.js';
import type { Class } from '../declare/types.js';
import { draftOperations, draftResource, type Drafts, type ResourceDraft } from './drafts.js';
import { defineOperation, type OperationDefinition } from './operation-definition.js';
import { defineResource, type ResourceDefinition } from './resource-definition.js';
import { unknownName } from './unknown-name.js';

const flat = ({ global, resources }: Drafts): object => ({ ...global, ...resources });

/** Collects what the decorators say, and merges code, YAML and mutators over it. That happens at the first question. */
@Injectable()
export class Definitions {
  readonly origins = new Origins();
  private readonly declared = new Map<Class, ResourceDraft>();
  private merged?: Drafts;
  private defined?: OperationDefinition[];

  constructor(
    private readonly config: ApiConfig,
    private readonly dataSource: DataSource,
    private readonly discovery: DiscoveryService,
    private readonly settings: Settings,
  ) {}

  get drafts(): Drafts {
    return (this.merged ??= this.merge());
  }

  get operations(): readonly OperationDefinition[] {
    return (this.defined ??= this.defineOperations());
  }

  entityOf(target: Class): EntityMetadata | undefined {
    return this.dataSource.hasMetadata(target) ? this.dataSource.getMetadata(target) : undefined;
  }

  resource(target: Class): ResourceDefinition {
    const merged = this.drafts.resources[target.name] as ResourceDraft | undefined;
    const declared = this.declaration(target);
    const draft = merged?.class === target ? merged : declared;
    const backing = draft.backedBy && this.resource(draft.backedBy());
    const published = this.operations.filter(
      ({ resource, owner, controller }) => resource === target && (!controller || owner !== target.name || backing),
    );
    return this.blaming([[target.name, 'normalizers']], () =>
      defineResource({
        draft,
        declared,
        backing,
        published,
        hasTable: this.dataSource.hasMetadata(target),
        config: this.config,
      }),
    );
  }

  /** Runs a step of compiling. If it fails, the error names the file and line of the setting that is to blame. */
  blaming<T>(paths: readonly ConfigPath[], step: () => T): T {
    try {
      return step();
    } catch (error) {
      throw this.origins.blame(paths, error as Error);
    }
  }

  /** The settings that an operation is made of, the nearest first. */
  pathsOf({ owner, name }: Pick<OperationDefinition, 'owner' | 'name'>): ConfigPath[] {
    return [[owner, 'operations', name], [owner], ['defaults'], ['filters']];
  }

  private declaration(target: Class): ResourceDraft {
    let draft = this.declared.get(target);
    if (!draft) this.declared.set(target, (draft = draftResource(target, this.entityOf(target))));
    return draft;
  }

  private collect(): Drafts {
    const entities = this.dataSource.entityMetadatas.flatMap(({ target }) =>
      typeof target === 'function' ? target : [],
    );
    for (const target of [...(entities as Class[]), ...this.config.classes]) this.declaration(target);
    for (const { instance } of this.discovery.getControllers()) {
      draftOperations(instance as object, (target) => this.declaration(target));
    }
    const resources: Drafts['resources'] = {};
    // The map's iterator also visits the classes that are found on the way.
    for (const [target, draft] of this.declared) {
      if (Object.hasOwn(resources, target.name)) throw new Error(`Two resources have the class name ${target.name}.`);
      resources[target.name] = draft;
      for (const { to } of Object.values(draft.fields)) if (to) this.declaration(to());
      for (const filter of Object.values(draft.operations).flatMap(({ filters }) => filters ?? [])) {
        if (typeof filter !== 'string' && 'apply' in filter) this.config.define('filter', filter.id, filter);
      }
    }
    return { resources, global: {} };
  }

  private merge(): Drafts {
    this.config.close();
    let drafts = this.collect();
    for (const layer of [...this.config.layers, ...readConfigFiles(this.settings.configDir)]) {
      const before = drafts;
      drafts = applyLayer(before, layer);
      this.origins.record(flat(before), flat(drafts), (path, value) => layer.originOf(path, value));
    }
    for (const mutator of this.config.mutators) {
      const before = drafts;
      drafts = copy(before);
      mutate(Object.values(drafts.resources), mutator);
      this.origins.record(flat(before), flat(drafts), () => mutator.origin);
    }
    return drafts;
  }

  private defineOperations(): OperationDefinition[] {
    const { resources, global } = this.drafts;
    const classOf = (resource: Class | string): Class => {
      if (typeof resource !== 'string') return resource;
      if (!Object.hasOwn(resources, resource))
        throw new Error(unknownName('resource', resource, Object.keys(resources)));
      return resources[resource].class;
    };
    const around = { config: this.config, global, classOf };
    const operations = Object.entries(resources).flatMap(([owner, resource]) =>
      Object.keys(resource.operations).map((name) =>
        this.blaming(this.pathsOf({ owner, name }), () => defineOperation(name, resource, around)),
      ),
    );
    const implied = operations.flatMap(({ groups, writeGroups }) => [...groups, ...writeGroups]);
    checkGroups(
      this.drafts,
      this.origins,
      this.config.mutators.map(({ origin }) => origin),
      implied,
    );
    return operations;
  }
}

function mutate(resources: readonly ResourceDraft[], { origin, subject, resource, operation }: Mutator): void {
  if (resource) for (const draft of resources) if ((subject ?? draft.class.name) === draft.class.name) resource(draft);
  if (!operation) return;
  const all = resources.flatMap((draft) => Object.keys(draft.operations).map((name) => ({ draft, name })));
  const chosen = all.filter(({ name }) => (subject ?? name) === name);
  if (subject !== undefined && chosen.length === 0) {
    throw new UserError(
      `${origin}: ${unknownName(
        'operation',
        subject,
        all.map(({ name }) => name),
      )}`,
    );
  }
  for (const { draft, name } of chosen) operation(draft.operations[name], name, draft);
}
