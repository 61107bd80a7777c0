import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Class, Section } from '../declare/types.js';
import { compileField } from './field-model.js';
import type { IriTemplate } from './iri-template.js';
import { compileOperation, type OperationModel } from './operation-model.js';
import { ResourceModel } from './resource-model.js';
import { Definitions } from './definitions.js';
import { WriteQueue } from '../state/queue.js';
import type { OperationDefinition } from './operation-definition.js';

const routeKey = (method: string, { shape }: IriTemplate): string => `${method} ${shape}`;

/** The compiled resources and operations of this application. Ask for them once modules are initialised. */
@Injectable()
export class ApiModels {
  private readonly models = new Map<Class, ResourceModel>();
  private routes?: Map<string, OperationModel>;

  constructor(
    private readonly dataSource: DataSource,
    private readonly definitions: Definitions,
    private readonly queue: WriteQueue,
  ) {}

  readonly of = (target: Class): ResourceModel => this.models.get(target) ?? this.compileResource(target);

  get entities(): ResourceModel[] {
    return this.dataSource.entityMetadatas.flatMap(({ target }) =>
      typeof target === 'function' ? this.of(target as Class) : [],
    );
  }

  get operations(): OperationModel[] {
    return [...this.compiledRoutes().values()];
  }

  /** The operation that answers a GET of the resource's IRI, if there is one. */
  itemOperation(model: ResourceModel, section: Section): OperationModel | undefined {
    const iri = model.iri[section];
    return iri && this.compiledRoutes().get(routeKey('GET', iri));
  }

  private compileResource(target: Class): ResourceModel {
    const definition = this.definitions.resource(target);
    const model = new ResourceModel(definition, this.definitions.entityOf(definition.class), (owner, property, field) =>
      this.definitions.blaming([[target.name, 'fields', property]], () =>
        compileField(owner, property, field, this.of),
      ),
    );
    this.models.set(target, model);
    return model;
  }

  private compiledRoutes(): Map<string, OperationModel> {
    if (this.routes) return this.routes;
    const routes = new Map<string, OperationModel>();
    const byName = new Map<string, OperationModel>();
    for (const definition of this.definitions.operations) {
      const operation = this.definitions.blaming(this.definitions.pathsOf(definition), () => this.compile(definition));
      const { name, method, route } = operation;
      const key = routeKey(method, route);
      const rival = routes.get(key) ?? byName.get(name);
      if (rival) throw this.clash(operation, rival, key);
      routes.set(key, operation);
      byName.set(name, operation);
    }
    return (this.routes = routes);
  }

  private compile(definition: OperationDefinition): OperationModel {
    const { name, queue } = definition;
    return compileOperation(
      queue ? { ...definition, processor: this.queue.processorFor(name, queue) } : definition,
      this,
    );
  }

  private clash(operation: OperationModel, rival: OperationModel, route: string): Error {
    const message =
      operation.name === rival.name
        ? `Two operations are named ${rival.name}. Rename one of them.`
        : `${operation.name} and ${rival.name} both answer ${route}. Unset one of them.`;
    const paths = [operation, rival].map((each) => this.definitions.pathsOf(each)[0]);
    return this.definitions.origins.blame(paths, new Error(message));
  }
}
