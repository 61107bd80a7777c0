import { ADDRESS, fillCart, type HttpClient, signInAdmin, succeeded } from '../support/index.js';
import { ADMIN_API, SHOP } from '../support/paths.js';
import { pathsOf, type ShopWithMail, startShopWithMail } from './shop-with-mail.js';

const BOOK = `${SHOP}/addresses`;
let shop: ShopWithMail;
let admin: HttpClient;

beforeAll(async () => {
  shop = await startShopWithMail({
    more: { Country: { usa: { code: 'US' } }, Province: { ohio: { code: 'US-OH', name: 'Ohio', country: '@usa' } } },
  });
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

describe('an address book', () => {
  it('makes its first address the default, until another is chosen or it is deleted', async () => {
    const { client, iri } = await shop.newAccount();
    const [first, second] = [await succeeded(client.post(BOOK, ADDRESS)), await succeeded(client.post(BOOK, ADDRESS))];
    expect((await client.get(iri)).body.defaultAddress).toBe(first['@id']);
    expect((await client.put(iri, { defaultAddress: second['@id'] })).body.defaultAddress).toBe(second['@id']);
    await succeeded(client.delete(second['@id']));
    expect((await client.get(iri)).body.defaultAddress).toBeNull();
  });

  it("wants one of the country's provinces, or none where there are none", async () => {
    const { client } = await shop.newAccount();
    expect(pathsOf(await client.post(BOOK, { ...ADDRESS, countryCode: 'US' }))).toEqual(['']);
    expect(pathsOf(await client.post(BOOK, { ...ADDRESS, provinceCode: 'US-OH' }))).toEqual(['']);
    expect((await client.post(BOOK, { ...ADDRESS, countryCode: 'US', provinceCode: 'US-OH' })).status).toBe(201);
  });

  it('logs each change with the fields that it changed', async () => {
    const { client } = await shop.newAccount();
    const { id } = await succeeded(client.post(BOOK, ADDRESS));
    await succeeded(client.put(`${BOOK}/${id}`, { ...ADDRESS, city: 'Leeds' }));
    await succeeded(client.put(`${BOOK}/${id}`, { city: 'Leeds' }));
    await succeeded(admin.put(`${ADMIN_API}/addresses/${id}`, { postcode: 'LS1 1AA' }));
    const log = (await succeeded(admin.get(`${ADMIN_API}/addresses/${id}/log-entries`)))['hydra:member'];
    expect(log.map(({ action, version, data }: Record<string, unknown>) => [action, version, data])).toEqual([
      ['create', 1, expect.objectContaining(ADDRESS)],
      ['update', 2, { city: 'Leeds' }],
      ['update', 3, { postcode: 'LS1 1AA' }],
    ]);
  });

  it('is read in one statement beside authentication, as are customers', async () => {
    const { client } = await shop.newAccount();
    await succeeded(client.post(BOOK, ADDRESS));
    expect(await shop.countStatements(() => succeeded(client.get(BOOK)))).toBe(2);
    expect(
      await shop.countStatements(() => succeeded(admin.get(`${ADMIN_API}/customers?include=defaultAddress`))),
    ).toBe(2);
  });
});

describe("someone else's address", () => {
  const SECRET = { ...ADDRESS, street: '7 Hidden Lane' };
  let owner: Awaited<ReturnType<ShopWithMail['newAccount']>>;
  let me: typeof owner;
  let theirs: { '@id': string; id: number };

  beforeAll(async () => {
    [owner, me] = [await shop.newAccount(), await shop.newAccount()];
    theirs = await succeeded(owner.client.post(BOOK, SECRET));
  });

  afterEach(async () => {
    expect((await owner.client.get(BOOK)).body['hydra:member']).toMatchObject([{ ...SECRET, id: theirs.id }]);
  });

  it('is not found in a URL', async () => {
    const url = theirs['@id'];
    const answers = [
      await me.client.get(url),
      await me.client.put(url, { city: 'Leeds' }),
      await me.client.delete(url),
    ];
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 404]);
    expect((await shop.http.get(url)).status).toBe(401);
    expect((await me.client.get(`${owner.iri}?include=defaultAddress`)).status).toBe(404);
    expect((await me.client.get(BOOK)).text).not.toContain('Hidden');
  });

  it('cannot become a default address', async () => {
    for (const defaultAddress of [theirs['@id'], { '@id': theirs['@id'], city: 'Leeds' }, theirs.id]) {
      expect((await me.client.put(me.iri, { defaultAddress })).status).toBe(400);
    }
  });

  it('is not reached by ids in the body of my own', async () => {
    const ids = { '@id': theirs['@id'], id: theirs.id, customer: owner.iri };
    const mine = await succeeded(me.client.post(BOOK, { ...ADDRESS, ...ids }));
    expect((await me.client.put(mine['@id'], { ...ids, city: 'Leeds' })).body).toMatchObject({
      id: mine.id,
      city: 'Leeds',
    });
  });

  it('is neither copied nor changed through a cart', async () => {
    const url = `${SHOP}/orders/${(await fillCart(me.client, { KETTLE: 1 })).tokenValue}`;
    const named = { '@id': theirs['@id'], id: theirs.id };
    expect((await me.client.put(url, { billingAddress: theirs['@id'] })).status).toBe(400);
    expect((await me.client.put(url, { billingAddress: named })).status).toBe(422);
    const { body } = await me.client.put(url, { billingAddress: { ...ADDRESS, ...named } });
    expect(body.billingAddress.street).toBe(ADDRESS.street);
    expect(body.billingAddress['@id']).not.toBe(theirs['@id']);
  });
});
