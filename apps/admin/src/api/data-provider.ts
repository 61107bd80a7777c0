import { type ApiPlatformAdminDataProvider, hydraDataProvider } from '@api-platform/admin';
import { parseHydraDocumentation, type Resource } from '@api-platform/api-doc-parser';
import { accessToken, currentSession } from '../sign-in/session.js';
import { ADMIN } from './paths.js';
import { type Method, request } from './request.js';

type Values = Record<string, unknown>;

const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';
const keep = (values: Values, test: (value: unknown, name: string) => boolean): Values =>
  Object.fromEntries(Object.entries(values).filter(([name, value]) => test(value, name)));

/** A form has inputs for every locale and channel. Those that were left empty make no translation and no price. */
function withoutEmptyEntries(values: Values): Values {
  const isFilled = (entry: unknown): boolean => !Object.values(entry ?? {}).every(isBlank);
  const maps = ['translations', 'channelPricings'].filter((name) => values[name]);
  return { ...values, ...Object.fromEntries(maps.map((name) => [name, keep(values[name] as Values, isFilled)])) };
}

/** The parser asks each collection for its filters later, with whatever token is then at hand. */
async function parseDocumentation(url: string): ReturnType<typeof parseHydraDocumentation> {
  const headers = (): HeadersInit => ({ authorization: `Bearer ${currentSession()?.token}` });
  const parsed = await parseHydraDocumentation(url, { headers });
  for (const resource of parsed.api.resources ?? []) {
    const getParameters = resource.getParameters?.bind(resource);
    if (getParameters) resource.getParameters = () => accessToken().then(getParameters);
  }
  return parsed;
}

const hydra = hydraDataProvider({
  entrypoint: location.origin + ADMIN,
  apiDocumentationParser: parseDocumentation,
  httpClient: async (url, { method = 'GET', body } = {}) => ({
    status: 200,
    headers: new Headers(),
    json: await request(method as Method, url.href, body),
  }),
  mercure: false,
  // The cache would pass the few embedded fields of a row off as the row.
  disableCache: true,
});

export const dataProvider: ApiPlatformAdminDataProvider = {
  ...hydra,
  // react-admin sorts by `id` until told otherwise, where each collection has an order of its own.
  getList: (resource, params) =>
    hydra.getList(resource, params.sort?.field === 'id' ? { ...params, sort: { field: '', order: 'ASC' } } : params),
  create: (resource, params) =>
    hydra.create(resource, {
      ...params,
      data: keep(withoutEmptyEntries(params.data), (value) => !isBlank(value)) as never,
    }),
  // Only what was changed is sent, so that saving a price does not put back stock that was sold meanwhile.
  update(resource, params) {
    const before = (params.previousData ?? {}) as Values;
    const isChanged = (value: unknown, name: string): boolean => JSON.stringify(value) !== JSON.stringify(before[name]);
    return hydra.update(resource, { ...params, data: keep(withoutEmptyEntries(params.data), isChanged) });
  },
};

export async function loadResources(): Promise<Resource[]> {
  return (await dataProvider.introspect()).data.resources ?? [];
}
