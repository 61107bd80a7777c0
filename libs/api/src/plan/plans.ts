import { Injectable } from '@nestjs/common';
import { Settings } from '#lib/settings';
import { badRequest } from '../errors/api-error.js';
import { namesIn, valuesOf } from '../filters/query-values.js';
import { ApiModels } from '../model/api-models.js';
import type { OperationModel } from '../model/operation-model.js';
import { Plan } from './plan.js';
import { parseIncludes, ViewBuilder } from './view.js';
import type { RequestContext } from '../context/context.js';

const CACHED_PLANS = 200;
export const MAX_INCLUDES = 20;

/** What one request wants in place of its operation's own fields. */
export interface Shape {
  readonly groups?: readonly string[];
  /** Dotted names in the API. Only these are sent, of those that the groups show. */
  readonly properties?: readonly string[];
  /** In place of the parameter `include`. */
  readonly includes?: readonly string[];
}

@Injectable()
export class Plans {
  private readonly standard = new Map<OperationModel, Plan>();
  /** Plans that requests asked for, the least recently used first. */
  private readonly requested = new Map<string, Plan>();

  constructor(
    private readonly models: ApiModels,
    private readonly settings: Settings,
  ) {}

  of(operation: OperationModel): Plan {
    let plan = this.standard.get(operation);
    if (!plan) this.standard.set(operation, (plan = this.compile(operation, {})));
    return plan;
  }

  forRequest({ operation, query, shape }: Pick<RequestContext, 'operation' | 'query' | 'shape'>): Plan {
    if (!operation.sendsResource || (query.size === 0 && !shape)) return this.of(operation);
    const includes = shape?.includes ?? this.includesIn(query);
    if (includes.length === 0 && !shape) return this.of(operation);
    const key = `${operation.name} ${includes.join()} ${shape ? JSON.stringify([shape.groups, shape.properties]) : ''}`;
    const plan = this.requested.get(key) ?? this.compile(operation, { ...shape, includes });
    this.requested.delete(key);
    this.requested.set(key, plan);
    if (this.requested.size > CACHED_PLANS) this.requested.delete(this.requested.keys().next().value!);
    return plan;
  }

  private includesIn(query: URLSearchParams): string[] {
    const includes = [...new Set(valuesOf(query, 'include').flatMap(namesIn))].sort();
    const { includeDepth } = this.settings.limits;
    if (includes.length > MAX_INCLUDES) throw badRequest(`include: name at most ${MAX_INCLUDES} relations.`);
    if (includes.some((path) => path.split('.').length > includeDepth)) {
      throw badRequest(`include: go at most ${includeDepth} levels deep.`);
    }
    return includes;
  }

  private compile(
    operation: OperationModel,
    { groups = operation.groups, includes = [], properties = [] }: Shape,
  ): Plan {
    const { model, section, groupGuards } = operation;
    if (!operation.sendsResource || operation.iriOnly)
      return new Plan(operation, { model, groups: [], fields: [], normalizers: [] });
    const request = { groups, groupGuards, includes: parseIncludes(includes), properties: parseIncludes(properties) };
    return new Plan(operation, new ViewBuilder(this.models, section).build(model, request));
  }
}
