import { ApiModels, type OperationModel } from '#lib/api';
import type { HttpClient } from '../http-client.js';
import { flattened } from '../flattened.js';
import { Documented } from './documented.js';
import { postForm } from './forms.js';
import type { FullShop } from './full-shop.js';
import { type Body, sampleBody } from './sample-bodies.js';
import { isForCustomer, sampleVariables } from './sample-paths.js';

export interface Sample {
  operation: OperationModel;
  client: HttpClient;
  /** Percent-encoded, as are the query's values. */
  variables: Record<string, string>;
  query: Record<string, string>;
  /** A string is sent as it is. */
  body?: Body | string;
}

const QUERIES: Record<string, Sample['query']> = {
  '/statistics': {
    channelCode: 'WEB',
    interval: 'month',
    startDate: '2024-01-01T00:00:00',
    endDate: '2024-12-31T23:59:59',
  },
};

export const titleOf = ({ method, route }: OperationModel) => `${method} ${route.template}`;

function urlOf({ operation, variables, query }: Sample) {
  const path = operation.route.template.replace(/\{(\w+)\}/g, (_, name) => variables[name]);
  const pairs = Object.entries(query).map(([name, value]) => `${encodeURIComponent(name)}=${value}`);
  return pairs.length > 0 ? `${path}?${pairs.join('&')}` : path;
}

export function send(sample: Sample, headers: Record<string, string> = {}) {
  const { operation, body } = sample;
  const [client, url] = [sample.client.with(headers), urlOf(sample)];
  return operation.uploads && typeof body === 'object'
    ? postForm(client, url, body)
    : client.request(operation.method, url, body);
}

/** For each registered operation, a request that leads to a row of the full shop and has a fitting body. */
export async function sampleRequests(shop: FullShop) {
  const models = shop.app.get(ApiModels);
  const documented = new Documented(
    flattened((await shop.guest.get('/api/v2/docs', { accept: 'application/json' })).body),
  );

  async function withoutBody(operation: OperationModel): Promise<Sample> {
    const { access, path } = operation;
    const client = isForCustomer(operation) ? shop.customer : access === 'public' ? shop.guest : shop.admin;
    return { operation, client, variables: await sampleVariables(shop, operation), query: QUERIES[path] ?? {} };
  }

  const samples: Sample[] = [];
  for (const operation of models.operations) {
    const { command, uploads, model, section, method } = operation;
    const reading = command || uploads || method === 'GET' ? undefined : models.itemOperation(model, section);
    const row = reading && (await send(await withoutBody(reading))).body;
    samples.push({ ...(await withoutBody(operation)), body: await sampleBody(shop, documented, operation, row) });
  }
  return { samples, documented };
}
