import cluster from 'node:cluster';
import { Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import type * as Prometheus from 'prom-client';
import { Database } from '../database/database.js';
import { Replicas } from '../database/replicas.js';
import { Jobs } from '../jobs/jobs.js';

const SECONDS = [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10];

/** This process's figures for Prometheus. Nothing is loaded or counted until `watch` is called. */
@Injectable()
export class Metrics {
  /** Set while metrics are on. A plugin registers its own here. */
  registry?: Prometheus.Registry;

  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly replicas: Replicas,
  ) {}

  async watch(server: FastifyInstance): Promise<void> {
    const prometheus = await import('prom-client');
    const registry = (this.registry = new prometheus.Registry());
    prometheus.collectDefaultMetrics({ register: registry });
    this.watchDatabase(prometheus, registry);
    this.watchJobs(prometheus, registry);
    const durations = new prometheus.Histogram({
      name: 'cartwright_request_duration_seconds',
      help: 'Answered requests, by the pattern of their route.',
      labelNames: ['method', 'route', 'status'],
      buckets: SECONDS,
      registers: [registry],
    });
    server.addHook('onResponse', ({ method, routeOptions }, { statusCode, elapsedTime }, done) => {
      durations.observe({ method, route: routeOptions.url ?? 'none', status: statusCode }, elapsedTime / 1000);
      done();
    });
    if (!cluster.isWorker) return;
    // Constructing one is what makes a worker answer the primary process.
    prometheus.AggregatorRegistry.setRegistries([registry]);
    new prometheus.AggregatorRegistry();
  }

  private watchDatabase({ Counter, Gauge }: typeof Prometheus, registry: Prometheus.Registry): void {
    const { database, replicas } = this;
    const registers = [registry];
    const statements = new Counter({ name: 'cartwright_statements_total', help: 'Sent to the primary.', registers });
    database.onStatement(() => statements.inc());
    new Gauge({
      name: 'cartwright_pool_connections',
      help: 'Connections to the primary that are busy or idle, and those that are being waited for.',
      labelNames: ['state'],
      registers,
      collect() {
        const { totalCount, idleCount, waitingCount } = database.load;
        this.set({ state: 'busy' }, totalCount - idleCount);
        this.set({ state: 'idle' }, idleCount);
        this.set({ state: 'awaited' }, waitingCount);
      },
    });
    new Gauge({
      name: 'cartwright_replicas_in_use',
      help: 'Replicas that are close enough to the primary to take reads.',
      aggregator: 'min',
      registers,
      collect() {
        this.set(replicas.inUse);
      },
    });
  }

  /** The queues are shared, so every worker sees the same figures and they are not summed. */
  private watchJobs({ Gauge }: typeof Prometheus, registry: Prometheus.Registry): void {
    let asking: ReturnType<Jobs['backlog']> | undefined;
    const backlog = (): ReturnType<Jobs['backlog']> =>
      (asking ??= this.jobs
        .backlog()
        .catch(() => [])
        .finally(() => (asking = undefined)));
    const gauges = [
      ['cartwright_jobs_due', 'due', 'Jobs that wait for a process.'],
      ['cartwright_jobs_failed', 'failed', 'Jobs that were given up in the last 12 hours.'],
      ['cartwright_jobs_wait_seconds', 'seconds', 'How long the oldest due job has waited.'],
    ] as const;
    for (const [name, figure, help] of gauges) {
      new Gauge({
        name,
        help,
        labelNames: ['queue'],
        aggregator: 'max',
        registers: [registry],
        async collect() {
          const queues = await backlog();
          this.reset();
          for (const queue of queues) this.set({ queue: queue.name }, queue[figure]);
        },
      });
    }
  }
}
