import { Injectable } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import { DataSource } from 'typeorm';
import type { Class, Section } from '../declare/types.js';
import { defineOperations, defineResource } from './definitions.js';
import { compileField } from './field-model.js';
import { compileOperation, type OperationModel } from './operation-model.js';
import { ResourceModel } from './resource-model.js';

const routeKey = (method: string, template: string): string => `${method} ${template.replace(/\{[^}]+\}/g, '{}')}`;

/** The compiled resources and operations of this application. Ask for them once modules are initialised. */
@Injectable()
export class ApiModels {
  private readonly models = new Map<Class, ResourceModel>();
  private routes?: Map<string, OperationModel>;

  constructor(
    private readonly dataSource: DataSource,
    private readonly discovery: DiscoveryService,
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
    return iri && this.compiledRoutes().get(routeKey('GET', iri.template));
  }

  private compileResource(target: Class): ResourceModel {
    const entity = this.dataSource.hasMetadata(target) ? this.dataSource.getMetadata(target) : undefined;
    const model = new ResourceModel(defineResource(target, entity), entity, (owner, property, field) =>
      compileField(owner, property, field, this.of),
    );
    this.models.set(target, model);
    return model;
  }

  private compiledRoutes(): Map<string, OperationModel> {
    if (this.routes) return this.routes;
    const routes = new Map<string, OperationModel>();
    const names = new Set<string>();
    const controllers = this.discovery.getControllers().map(({ instance }) => instance as object);
    for (const definition of controllers.flatMap(defineOperations)) {
      const operation = compileOperation(definition, this.of);
      const key = routeKey(operation.method, operation.route.template);
      const rival = routes.get(key);
      if (rival) throw new Error(`${operation.name} and ${rival.name} both answer ${key}. Remove one of them.`);
      if (names.has(operation.name)) throw new Error(`Two operations are named ${operation.name}. Give one a name.`);
      routes.set(key, operation);
      names.add(operation.name);
    }
    return (this.routes = routes);
  }
}
