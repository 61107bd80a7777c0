import { Module } from '@nestjs/common';
import { Endpoints } from './http/endpoints.js';

/** GraphQL for each section, derived from its REST operations. */
@Module({ providers: [Endpoints] })
export class GraphqlModule {}
