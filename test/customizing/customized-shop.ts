import { type DynamicModule, Inject, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ApiConfig, type Class } from '#lib/api';
import { type HttpClient, shopWith, signInAdmin, signInCustomer, startApp } from '../support/index.js';
import { Docs } from './docs.js';

const AGENT = { email: 'agent@example.com', password: 'agent-password' };

const fixtures = shopWith({
  Customer: { agent: { email: AGENT.email } },
  ShopUser: {
    agent_account: {
      customer: '@agent',
      plainPassword: AGENT.password,
      enabled: true,
      verifiedAt: '2024-01-01T00:00:00Z',
      roles: ['ROLE_USER', 'ROLE_SECRET_SERVICE'],
    },
  },
});

export interface Customization {
  /** The file `config/api/shop.yaml`. */
  yaml?: string;
  entities?: Class[];
  controllers?: Class[];
  /** What the constructor of the shop's module does. */
  configure?: (api: ApiConfig) => unknown;
}

function pluginOf({ entities = [], controllers, configure }: Customization): DynamicModule {
  @Module({})
  class ShopModule {
    constructor(@Inject(ApiConfig) api: ApiConfig) {
      configure?.(api);
    }
  }
  return { module: ShopModule, imports: [TypeOrmModule.forFeature(entities)], controllers };
}

export function startCustomizedApp(customization: Customization) {
  return startApp({ yaml: customization.yaml, plugins: [pluginOf(customization)] });
}

export type CustomizedShop = Awaited<ReturnType<typeof openCustomizedShop>>;

/**
 * The small shop, customised. Its callers take paths below `/api/v2`, and fail on any answer that the OpenAPI document
 * does not describe to the last key. `agent` is a second customer, who has `ROLE_SECRET_SERVICE`.
 */
export async function openCustomizedShop(customization: Customization) {
  const app = await startCustomizedApp(customization);
  const ids = await app.load(fixtures);
  const docs = new Docs((await app.http.get('/api/v2/docs.jsonopenapi', { accept: '*/*' })).body);

  function caller(http: HttpClient, iri = '') {
    async function send(method: Parameters<HttpClient['request']>[0], path: string, body?: object, accept?: string) {
      const url = path.startsWith('/api/v2') ? path : `/api/v2${path}`;
      const answer = await http.request(method, url, body, accept ? { accept } : {});
      expect(docs.mismatch(method!, url, answer)).toBeUndefined();
      return answer;
    }
    const read = async (path: string, accept?: string) => {
      const { status, body, text } = await send('GET', path, undefined, accept);
      expect({ status, text }).toMatchObject({ status: 200 });
      return body;
    };
    return {
      http,
      iri,
      read,
      members: async (path: string) => (await read(path))['hydra:member'],
      get: (path: string) => send('GET', path),
      post: (path: string, body: object = {}) => send('POST', path, body),
      put: (path: string, body: object) => send('PUT', path, body),
      patch: (path: string, body: object) => send('PATCH', path, body),
      delete: (path: string) => send('DELETE', path),
    };
  }

  return {
    ...app,
    ids,
    docs,
    guest: caller(app.http),
    admin: caller(await signInAdmin(app.http)),
    customer: caller(await signInCustomer(app.http), `/api/v2/shop/customers/${ids.customer.id}`),
    agent: caller(await signInCustomer(app.http, AGENT), `/api/v2/shop/customers/${ids.agent.id}`),
    context: async (name: string) => (await app.http.get(`/api/v2/contexts/${name}`)).body['@context'],
    async hydraClass(name: string, section = 'shop') {
      const { body } = await app.http.get(`/api/v2/${section}/docs.jsonld`);
      return body['hydra:supportedClass'].find((each: { '@id': string }) => each['@id'] === `#${name}`);
    },
  };
}

/** The keys of an object that are not JSON-LD's own, sorted. */
export const fieldsOf = (object: object) =>
  Object.keys(object)
    .filter((key) => !key.startsWith('@'))
    .sort();

export const pluck = (key: string, rows: Record<string, unknown>[]) => rows.map((row) => row[key]);
