import { Controller, Get, Header, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Database } from '../database/database.js';

const PATIENCE_MS = 2000;

@Controller('health')
export class HealthController {
  constructor(private readonly database: Database) {}

  /** The process answers. It does not ask the database, whose outage a restart would not cure. */
  @Get('live')
  @Header('cache-control', 'no-store')
  live(): { status: string } {
    return { status: 'ok' };
  }

  @Get('ready')
  @Header('cache-control', 'no-store')
  async ready(@Res({ passthrough: true }) reply: FastifyReply): Promise<{ status: string; cause?: string }> {
    if (await this.database.isAnswering(PATIENCE_MS)) return { status: 'ok' };
    void reply.status(503);
    return { status: 'unavailable', cause: 'The database does not answer.' };
  }
}
