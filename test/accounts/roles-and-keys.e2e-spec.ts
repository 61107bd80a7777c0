import { ApiModels } from '#lib/api';
import { ADMIN, checkOut, type HttpClient, signInAdmin, succeeded } from '../support/index.js';
import { ADMIN_API, SHOP } from '../support/paths.js';
import { PASSWORD, pathsOf, type ShopWithMail, startShopWithMail } from './shop-with-mail.js';

let shop: ShopWithMail;
let admin: HttpClient;
let adminIri: string;
let count = 0;

beforeAll(async () => {
  shop = await startShopWithMail({
    more: { CustomerGroup: { trade: { code: 'TRADE', name: 'Trade' } }, Customer: { customer: { group: '@trade' } } },
  });
  admin = await signInAdmin(shop.http);
  adminIri = (await succeeded(shop.http.post(`${ADMIN_API}/administrators/token`, ADMIN))).adminUser;
  await checkOut(shop.http, { KETTLE: 1 });
});
afterAll(() => shop.close());

const postRole = (permissions: unknown) =>
  admin.post(`${ADMIN_API}/roles`, { code: `role${++count}`, name: 'Role', permissions });
const newRole = async (permissions: object): Promise<string> => (await succeeded(postRole(permissions)))['@id'];
const statusOf = async (client: HttpClient, path: string) => (await client.get(`${ADMIN_API}${path}`)).status;
const addGroup = async (client: HttpClient) =>
  (await client.post(`${ADMIN_API}/customer-groups`, { code: `group${++count}`, name: 'Group' })).status;

async function newAdministrator(permissions?: object) {
  const email = `staff${++count}@example.com`;
  const role = permissions && (await newRole(permissions));
  const fields = {
    email,
    username: `staff${count}`,
    plainPassword: PASSWORD,
    enabled: true,
    localeCode: 'en_US',
    role,
  };
  const iri: string = (await succeeded(admin.post(`${ADMIN_API}/administrators`, fields)))['@id'];
  return { email, iri, role, client: await signInAdmin(shop.http, { email, password: PASSWORD }) };
}

async function newKey(fields: object = {}, maker = admin) {
  const made = await succeeded(maker.post(`${ADMIN_API}/api-keys`, { name: 'Warehouse', ...fields }));
  return { iri: made['@id'] as string, key: made.key as string, client: shop.http.withToken(made.key) };
}

/** The guarded admin operations that do not answer this client with 403. */
async function operationsOpenTo(client: HttpClient, wanted: (method: string, path: string) => boolean) {
  const operations = shop.app
    .get(ApiModels)
    .operations.filter(
      ({ section, access, method, path }) => section === 'admin' && access !== 'public' && wanted(method, path),
    );
  expect(operations.length).toBeGreaterThan(5);
  const open = [];
  for (const { method, path } of operations) {
    const { status } = await client.request(method, ADMIN_API + path.replace(/\{\w+\}/g, '1'));
    if (status !== 403) open.push(`${method} ${path}`);
  }
  return open;
}
const governs = (method: string, path: string) => method !== 'GET' && /^\/(administrators|roles|api-keys)/.test(path);

describe('an administrator', () => {
  it('has full access at once, and signs in by username too', async () => {
    const { iri, client } = await newAdministrator();
    expect((await client.get(`${iri}/role`)).body.role).toBeNull();
    expect(new Set(Object.values((await client.get(`${ADMIN_API}/permissions`)).body))).toEqual(new Set(['write']));
    await signInAdmin(shop.http, { email: `STAFF${count}`, password: PASSWORD });
  });

  it('needs an address and a username of their own, and a long enough password', async () => {
    const fields = { email: ADMIN.email.toUpperCase(), username: 'ADMIN', plainPassword: 'short', localeCode: 'en_US' };
    expect(pathsOf(await admin.post(`${ADMIN_API}/administrators`, fields))?.sort()).toEqual([
      'email',
      'plainPassword',
      'username',
    ]);
  });

  it('is told at the old address when it changes', async () => {
    const { iri, email } = await newAdministrator();
    await succeeded(admin.put(iri, { email: 'renamed@example.com' }));
    expect(await shop.mailTo(email)).toHaveLength(1);
  });

  it('cannot delete themselves', async () => {
    const { iri, client } = await newAdministrator();
    expect((await client.delete(iri)).status).toBe(422);
    await succeeded(admin.delete(iri));
    expect(await statusOf(client, '/customers')).toBe(401);
  });

  it('cannot give up full access as the last who has it', async () => {
    await shop.database.query('update admin_user set enabled = false where email <> $1', [ADMIN.email]);
    expect(pathsOf(await admin.put(adminIri, { enabled: false }))).toEqual(['enabled']);
    expect(pathsOf(await admin.put(adminIri, { role: await newRole({ '*': 'write' }) }))).toEqual(['role']);
  });

  it("may do nothing if loaded without Sylius's role for the API", async () => {
    const { email, client } = await newAdministrator();
    await shop.database.query(`update admin_user set roles = '["ROLE_ADMINISTRATION_ACCESS"]' where email = $1`, [
      email,
    ]);
    expect(await statusOf(client, '/customers')).toBe(403);
  });
});

describe('a role', () => {
  it('grants read or write by resource, and a change counts at once', async () => {
    const { client, role, iri } = await newAdministrator({ 'customer-groups': 'read' });
    expect((await admin.get(`${iri}/role`)).body.role).toBe(role);
    expect([
      await statusOf(client, '/customer-groups'),
      await addGroup(client),
      await statusOf(client, '/orders'),
    ]).toEqual([200, 403, 403]);
    await succeeded(admin.put(role!, { permissions: { '*': 'write', customers: 'none' } }));
    expect([await addGroup(client), await statusOf(client, '/orders'), await statusOf(client, '/customers')]).toEqual([
      201, 200, 403,
    ]);
    expect((await client.get(`${ADMIN_API}/permissions`)).body).toMatchObject({
      orders: 'write',
      customers: 'none',
      roles: 'read',
    });
  });

  it('without permissions opens no operation but the list of them', async () => {
    expect(await operationsOpenTo((await newAdministrator({})).client, () => true)).toEqual(['GET /permissions']);
  });

  it('that reads everything writes nothing', async () => {
    const { client } = await newAdministrator({ '*': 'read' });
    expect(await operationsOpenTo(client, (method) => method !== 'GET')).toEqual([]);
  });

  it('cannot widen itself, however wide it is', async () => {
    expect(await operationsOpenTo((await newAdministrator({ '*': 'write' })).client, governs)).toEqual([]);
    expect(pathsOf(await postRole({ administrators: 'write' }))).toEqual(['permissions[administrators]']);
  });

  it('reads nothing more through include', async () => {
    const url = `${ADMIN_API}/customers?email=customer@&include=group`;
    const groupSeenBy = async (client: HttpClient) => (await succeeded(client.get(url)))['hydra:member'][0].group;
    expect(await groupSeenBy(admin)).toMatchObject({ name: 'Trade' });
    expect(await groupSeenBy((await newAdministrator({ customers: 'read' })).client)).toBe(
      `${ADMIN_API}/customer-groups/TRADE`,
    );
  });

  it('filters by what its responses show, and by nothing that it may not read', async () => {
    const { client } = await newAdministrator({ customers: 'read', payments: 'read' });
    expect(await statusOf(client, '/customers?email=a&order[email]=asc')).toBe(200);
    for (const path of [
      '/customers?group.name=Trade',
      '/customers?group.name[0]=Trade',
      '/payments?order.channel.code=WEB',
    ]) {
      expect([await statusOf(client, path), await statusOf(admin, path)]).toEqual([403, 200]);
    }
    const clerk = (await newAdministrator({ orders: 'read' })).client;
    expect(await statusOf(clerk, '/orders?channel.code=WEB&customer.id=1')).toBe(200);
    expect(await statusOf(clerk, '/orders?items.variant.translations.name=Small')).toBe(403);
  });

  it('names only resources and levels that exist', async () => {
    const { body } = await postRole({ ordrs: 'read', customers: 'all', constructor: 'read' });
    expect(pathsOf({ body })).toEqual(['permissions[ordrs]', 'permissions[customers]', 'permissions[constructor]']);
    expect(body.violations[0].message).toContain('"orders"');
    expect(pathsOf(await postRole(['orders']))).toEqual(['permissions']);
  });

  it('cannot be deleted while it narrows anyone', async () => {
    const { role } = await newAdministrator({});
    const keyRole = await newRole({});
    await newKey({ role: keyRole });
    expect([(await admin.delete(role!)).status, (await admin.delete(keyRole)).status]).toEqual([422, 422]);
  });
});

describe('an API key', () => {
  it('is shown once, and not stored', async () => {
    const { iri, key } = await newKey();
    expect(key).toMatch(/^cwk_[\w-]{43}$/);
    const shown = await admin.get(iri);
    expect(shown.body).toMatchObject({ hint: key.slice(0, 8), owner: adminIri, role: null, lastUsedAt: null });
    expect(shown.text + JSON.stringify(await shop.database.query('select * from api_key'))).not.toContain(key.slice(8));
  });

  it('works in the admin section for one statement a request, until it is revoked', async () => {
    const { iri, client } = await newKey();
    expect(await addGroup(client)).toBe(201);
    expect(await shop.countStatements(() => statusOf(client, '/customers'))).toBe(2);
    expect((await admin.get(iri)).body.lastUsedAt).not.toBeNull();
    expect((await client.get(`${SHOP}/addresses`)).status).toBe(401);
    await succeeded(admin.delete(iri));
    expect(await statusOf(client, '/customers')).toBe(401);
  });

  it('expires', async () => {
    const { iri, client } = await newKey({ expiresAt: '2999-01-01 00:00:00' });
    expect(await statusOf(client, '/customers')).toBe(200);
    await succeeded(admin.put(iri, { expiresAt: '2020-01-01 00:00:00' }));
    expect(await statusOf(client, '/customers')).toBe(401);
  });

  it('makes no keys, roles or administrators that would outlive it', async () => {
    expect(await operationsOpenTo((await newKey()).client, governs)).toEqual([]);
  });

  it("does only what both its role and its owner's allow, and stops with its owner", async () => {
    const owner = await newAdministrator();
    const { client } = await newKey({ role: await newRole({ 'customer-groups': 'write' }) }, owner.client);
    expect([await addGroup(client), await statusOf(client, '/customers')]).toEqual([201, 403]);
    await succeeded(admin.put(owner.iri, { role: await newRole({ '*': 'read' }) }));
    expect([await addGroup(client), await statusOf(client, '/customer-groups')]).toEqual([403, 200]);
    await succeeded(admin.put(owner.iri, { enabled: false }));
    expect(await statusOf(client, '/customer-groups')).toBe(401);
  });
});
