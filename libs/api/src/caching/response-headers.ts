import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { Settings } from '#lib/settings';
import { onOperationRoutes, serverOf } from '../http/operation-routes.js';
import { ApiModels } from '../model/api-models.js';
import { Definitions } from '../model/definitions.js';
import type { OperationModel } from '../model/operation-model.js';
import { Plans } from '../plan/plans.js';
import { ResponseFinisher } from './response-finisher.js';

/** Gives every operation its headers for caching, retirement and preloading. */
@Injectable()
export class ResponseHeaders implements OnModuleInit {
  constructor(
    private readonly host: HttpAdapterHost,
    private readonly definitions: Definitions,
    private readonly models: ApiModels,
    private readonly plans: Plans,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    if (!serverOf(this.host)) return;
    const finishers = new Map(this.models.operations.map((operation) => [operation, this.finisherOf(operation)]));
    onOperationRoutes(this.host, (route, operation) => {
      route.onSend = [finishers.get(operation)!.onSend, route.onSend ?? []].flat();
    });
  }

  private finisherOf(operation: OperationModel): ResponseFinisher {
    return this.definitions.blaming(this.definitions.pathsOf(operation), () => {
      try {
        return new ResponseFinisher(operation, this.plans.of(operation).view, this.settings.purgeUrls.length > 0);
      } catch (cause) {
        throw new Error(`${operation.name}: ${(cause as Error).message}`, { cause });
      }
    });
  }
}
