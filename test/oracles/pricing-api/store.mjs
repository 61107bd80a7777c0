// The built server, spoken to without a socket.
import { ApiModels } from '#lib/api';
import { storeFixtures } from '#lib/imports';
import { Jobs } from '#lib/platform';
import { startBuiltApp } from '../../support/built-app.mjs';

const ADMIN = { email: 'admin@example.com', password: 'oracle-password' };
const KEPT_TABLES = ['admin_user', 'currency', 'locale'];

export async function openStore() {
  const { app, database, emptyTables, close } = await startBuiltApp({ CARTWRIGHT_RUN_JOBS: 'false' }, KEPT_TABLES);

  const client = (section, headers) => async (method, path, body) => {
    const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/ld+json';
    const response = await app.inject({
      method,
      url: `/api/v2/${section}/${path}`,
      payload: body && JSON.stringify(body),
      headers: { ...headers, ...(body && { 'content-type': type }) },
    });
    if (response.statusCode < 300) return response.json();
    const error = new Error(`${method} ${section}/${path} answered ${response.statusCode}: ${response.body}`);
    throw Object.assign(error, { violations: response.json().violations });
  };

  const administrator = { email: ADMIN.email, plainPassword: ADMIN.password, username: 'admin', localeCode: 'en_US' };
  const graph = { AdminUser: { admin: { ...administrator, enabled: true } } };
  await database.transaction((tx) => storeFixtures(tx, app.get(ApiModels), graph));
  const { token } = await client('admin')('POST', 'administrators/token', ADMIN);
  const admin = client('admin', { authorization: `Bearer ${token}` });
  await admin('POST', 'currencies', { code: 'USD' });
  await admin('POST', 'locales', { code: 'en_US' });

  return {
    admin,
    shop: client('shop'),
    runJobs: () => app.get(Jobs).drain(),
    /** Leaves the administrator, the currency and the locale. */
    empty: () => database.query(emptyTables),
    storedOrder: (tokenValue) =>
      database.dataSource.getRepository('Order').findOneOrFail({
        where: { tokenValue },
        relations: { items: true, shipments: true, payments: true, promotions: true },
      }),
    close,
  };
}
