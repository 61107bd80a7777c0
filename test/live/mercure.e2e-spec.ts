import { EventSource } from 'eventsource';
import { jwtVerify, SignJWT } from 'jose';
import { groupsOf } from '#lib/api';
import { Publisher, UpdateLog } from '#lib/live';
import { Product } from '#lib/products';
import { startCustomizedApp } from '../customizing/customized-shop.js';
import {
  ADDRESS,
  checkOut,
  fillCart,
  type HttpClient,
  outlet,
  shopWith,
  signInAdmin,
  signInCustomer,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { adminIri, SHOP } from '../support/paths.js';
import { endProcesses, runSource } from '../support/processes.js';
import { until } from '../support/until.js';
import { startRecorder } from './recorder.js';

const ORIGIN = 'https://shop.test';
const HUB = '/.well-known/mercure';
const SECRET = 'a secret of at least thirty-two characters';
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

const YAML = `
ProductVariant: { defaults: { mercure: true, shop: { mercure: { retry: 50 } } } }
Product: { defaults: { shop: { mercure: { topics: ['urn:catalogue'] } } } }
Taxon: { defaults: { shop: { mercure: true } } }
Address: { defaults: { shop: { mercure: true } } }
Order: { defaults: { mercure: true } }
`;

const fixtures = shopWith({
  Channel: { web: { hostname: 'shop.test' }, outlet },
  Product: {
    kettle: { channels: ['@web', '@outlet'] },
    secret: { code: 'SECRET', enabled: false, channels: ['@web'] },
  },
  ChannelPricing: { kettle_outlet: { productVariant: '@kettle_variant', channelCode: 'OUTLET', price: 3000 } },
});

const sign = (mercure: object, expiry = '1h', secret = SECRET) =>
  new SignJWT({ mercure }).setProtectedHeader({ alg: 'HS256' }).setExpirationTime(expiry).sign(Buffer.from(secret));

const env = { CARTWRIGHT_PUBLIC_URL: ORIGIN, CARTWRIGHT_MERCURE_SECRET: SECRET };

describe('the embedded hub', () => {
  let shop: TestApp;
  let guest: HttpClient;
  let admin: HttpClient;
  let url: string;
  const sources: EventSource[] = [];

  async function publish(fields: Record<string, string>, token?: string) {
    const http = guest.withToken(token ?? (await sign({ publish: ['*'] })));
    return http.post(HUB, new URLSearchParams(fields).toString(), FORM);
  }

  async function subscribe(topics: string[], more: Record<string, string> = {}, hub = url) {
    const query = new URLSearchParams([
      ...[...topics, 'urn:end'].map((topic) => ['topic', topic]),
      ...Object.entries(more),
    ]);
    const source = new EventSource(`${hub}${HUB}?${query.toString()}`);
    const events: MessageEvent[] = [];
    sources.push(source);
    source.addEventListener('message', (event) => events.push(event));
    await until(() => source.readyState === source.OPEN);
    return {
      source,
      events,
      /** All that has been published for it since the last call. A last update marks the end. */
      async news() {
        await shop.app.get(Publisher).flush();
        const { text: id } = await publish({ topic: 'urn:end', data: 'null' });
        await until(() => events.some(({ lastEventId }) => lastEventId === id));
        return events.splice(0).flatMap(({ data }) => JSON.parse(data) ?? []);
      },
    };
  }
  const tokenFor = (http: HttpClient, ...topics: string[]) =>
    http.post(`${HUB}/tokens`, { topics }, { 'content-type': 'application/json' });

  beforeAll(async () => {
    shop = await startApp({ yaml: YAML, env: { ...env, CARTWRIGHT_MERCURE_SUBSCRIBERS: '5' } });
    await shop.load(fixtures);
    guest = shop.http.with({ host: 'shop.test' });
    admin = await signInAdmin(guest);
    url = await shop.listen();
  });
  beforeEach(() => shop.app.get(Publisher).flush());
  afterEach(() => sources.splice(0).forEach((source) => source.close()));
  afterAll(async () => {
    await endProcesses();
    await shop.close();
  });

  it('is announced by the operations that have the switch', async () => {
    expect((await guest.get(`${SHOP}/products`)).headers.link).toContain(`<${ORIGIN}${HUB}>; rel="mercure"`);
    expect((await guest.get(`${SHOP}/locales`)).headers.link).not.toContain('mercure');
  });

  it('publishes what a reader would get, and only if that has changed', async () => {
    const { news } = await subscribe([`${ORIGIN}${SHOP}/product-variants/{code}`]);
    await succeeded(admin.put(adminIri('product-variants/APRON_SMALL'), { onHand: 5 }));
    expect(await news()).toEqual([]);

    await checkOut(guest, { APRON_SMALL: 5 });
    expect(await news()).toEqual([
      { ...(await guest.get(`${SHOP}/product-variants/APRON_SMALL`)).body, inStock: false },
    ]);
  });

  it("publishes each channel's price under its own host, whoever has changed it", async () => {
    const web = await subscribe([`${SHOP}/product-variants/KETTLE`]);
    const outlet = await subscribe([`https://outlet.test${SHOP}/product-variants/KETTLE`]);
    await shop.database.query("update channel_pricing set price = 2500 where channel_code = 'OUTLET'");
    expect(await outlet.news()).toMatchObject([{ price: 2500 }]);
    expect(await web.news()).toEqual([]);
  });

  it('publishes both parents of a child that moves, and a deletion', async () => {
    const translations = { en_US: { name: 'Garden', slug: 'garden' } };
    const { news } = await subscribe([`${SHOP}/taxons/{code}`]);
    await succeeded(admin.post(adminIri('taxons'), { code: 'GARDEN', parent: adminIri('taxons/MENU'), translations }));
    expect(await news()).toMatchObject([{ code: 'MENU' }, { code: 'GARDEN', name: 'Garden' }]);

    await succeeded(admin.put(adminIri('taxons/GARDEN'), { parent: adminIri('taxons/KITCHEN') }));
    expect(await news()).toMatchObject([
      { code: 'MENU', children: [`${SHOP}/taxons/KITCHEN`] },
      { code: 'KITCHEN', children: [`${SHOP}/taxons/GARDEN`] },
    ]);
    await succeeded(admin.delete(adminIri('taxons/GARDEN')));
    expect(await news()).toContainEqual({ '@id': `${SHOP}/taxons/GARDEN` });
  });

  it('says nothing of a hidden product, and of one that is hidden later only that it is gone', async () => {
    const { news } = await subscribe(['*']);
    await succeeded(
      admin.put(adminIri('products/SECRET'), { translations: { en_US: { name: 'Secret', slug: 'secret' } } }),
    );
    expect(await news()).toEqual([]);

    await succeeded(admin.put(adminIri('products/RECIPES'), { enabled: false }));
    expect(new Set(await news())).toEqual(
      new Set([{ '@id': `${SHOP}/products/RECIPES` }, { '@id': `${SHOP}/product-variants/RECIPES` }]),
    );
    await succeeded(admin.put(adminIri('product-variants/RECIPES'), { onHand: 3 }));
    expect(await news()).toEqual([]);
  });

  it('gives carts, accounts and admin data only to those who can read them', async () => {
    const customer = await signInCustomer(guest);
    const address = (await succeeded(customer.post(`${SHOP}/addresses`, ADDRESS)))['@id'];
    const cart = (await fillCart(customer, { KETTLE: 1 }))['@id'];
    const variants = adminIri('product-variants/{code}');
    for (const topic of [address, cart, variants, '*', `${SHOP}/addresses/{id}`, `${SHOP}/products/APRON?{+rest}`]) {
      expect([topic, (await tokenFor(guest, topic)).status]).toEqual([topic, 403]);
    }
    expect((await tokenFor(customer, `${SHOP}/addresses/{id}`)).status).toBe(403);
    expect((await tokenFor(customer, variants)).status).toBe(401);
    await shop.app.get(Publisher).flush();

    const anyone = await subscribe(['*']);
    const owner = await subscribe(['*'], { authorization: (await succeeded(tokenFor(customer, address, cart))).token });
    const staff = await subscribe(['*'], { authorization: (await succeeded(tokenFor(admin, variants))).token });
    await succeeded(customer.put(address, { city: 'Leeds' }));
    await succeeded(customer.post(`${cart}/items`, { productVariant: `${SHOP}/product-variants/KETTLE`, quantity: 1 }));
    await succeeded(admin.put(adminIri('product-variants/APRON_LARGE'), { onHand: 7 }));
    await fillCart(guest, { KETTLE: 1 });

    expect(await anyone.news()).toEqual([]);
    expect(new Set(await owner.news())).toEqual(
      new Set([(await customer.get(address)).body, (await customer.get(cart)).body]),
    );
    expect(await staff.news()).toEqual([(await admin.get(adminIri('product-variants/APRON_LARGE'))).body]);
  });

  it('misses nothing when transactions commit out of order, and publishes nothing early', async () => {
    const { news } = await subscribe([`${SHOP}/taxons/{code}`]);
    await shop.database.transaction(async (tx) => {
      await tx.query("update taxon_translation set name = 'First begun' where slug = 'kitchen'");
      await shop.database.query("update taxon_translation set name = 'First done' where slug = 'menu'");
      expect(await news()).toMatchObject([{ name: 'First done' }]);
    });
    expect(await news()).toMatchObject([{ name: 'First begun' }]);
  });

  it('replays many concurrent updates in one order, and tells a client whose id is unknown', async () => {
    const { text: before } = await publish({ topic: 'urn:count', data: '-1' });
    const live = await subscribe(['urn:count']);
    await Promise.all(Array.from({ length: 120 }, (_, index) => publish({ topic: 'urn:count', data: `${index}\r\n` })));
    const seen = await live.news();
    expect(new Set(seen).size).toBe(120);
    expect(await (await subscribe(['urn:count'], { lastEventID: before })).news()).toEqual(seen);

    const response = await fetch(`${url}${HUB}?topic=urn:none`, { headers: { 'last-event-id': 'unknown' } });
    expect(response.headers.get('last-event-id')).toBe('earliest');
    await response.body!.cancel();
  });

  it('forgets old updates, but never gives an id twice', async () => {
    const log = shop.app.get(UpdateLog);
    const { head } = await log.range();
    const age = (upTo: number) =>
      shop.database.query("update live_update set created_at = now() - interval '2 hours' where id <= $1", [upTo]);
    await age(head - 5);
    await log.prune();
    expect(await log.range()).toEqual({ tail: head - 5, head });

    await age(head);
    await log.prune();
    expect(await log.range()).toEqual({ tail: head - 1, head });
    expect((await publish({ topic: 'a' })).text).toBe(`urn:cartwright:update:${head + 1}`);
  });

  it('refuses what its protocol does not allow', async () => {
    const statuses = await Promise.all([
      guest.get(HUB),
      guest.get(`${HUB}?topic=%00`),
      admin.get(`${HUB}?topic=a`),
      guest.get(`${HUB}?topic=a`, { cookie: `mercureAuthorization=${await sign({}, '1h', SECRET.toUpperCase())}` }),
      guest.post(HUB, 'topic=a', { ...FORM, cookie: `mercureAuthorization=${await sign({ publish: ['*'] })}` }),
      publish({ topic: 'a' }, await sign({ publish: ['b'], subscribe: ['*'] })),
      publish({ topic: 'a', type: 'x\ndata: forged' }),
      publish({ topic: 'a', retry: 'soon' }),
      tokenFor(guest),
    ]);
    expect(statuses.map(({ status }) => status)).toEqual([400, 400, 401, 401, 401, 403, 400, 400, 400]);
  });

  it('ends a stream when its token expires, and takes only so many', async () => {
    const headers = { cookie: `mercureAuthorization=${await sign({ subscribe: ['*'] }, '2s')}` };
    expect(await (await fetch(`${url}${HUB}?topic=a`, { headers })).text()).toMatch(/^id: /);
    for (let count = 0; count < 5; count++) await subscribe(['a']);
    expect((await guest.get(`${HUB}?topic=a`)).status).toBe(503);
  });

  it('shows an EventSource the stock that another process changes, and resumes after a drop', async () => {
    const other = runSource('apps/server/src/main.ts', ['serve'], {
      ...{ ...env, DATABASE_URL: shop.settings.databaseUrl!, CARTWRIGHT_DATA_DIR: shop.settings.dataDir },
      ...{ CARTWRIGHT_CONFIG_DIR: shop.settings.configDir, PORT: '0', CARTWRIGHT_RUN_JOBS: 'false' },
    });
    const otherUrl = await other.printed(/http:\/\/127\S+/);
    const stock = (events: MessageEvent[]) => events.map(({ data }) => JSON.parse(data).inStock);
    const setStock = (onHand: number) =>
      succeeded(admin.put(adminIri('product-variants/KETTLE'), { tracked: true, onHand }));
    const topic = `${ORIGIN}${SHOP}/product-variants/KETTLE`;
    const [here, there] = [await subscribe([topic]), await subscribe([topic], {}, otherUrl)];

    await setStock(0);
    await until(() => here.events.length + there.events.length === 2);
    expect(stock(there.events)).toEqual([false]);

    // The server takes no connection until the update is out.
    const server = shop.app.getHttpServer();
    server.close().closeAllConnections();
    await setStock(4);
    await until(() => there.events.length === 2);
    expect(stock(here.events)).toEqual([false]);
    server.listen(Number(new URL(url).port), '127.0.0.1');
    await until(() => here.events.length === 2);
    expect(stock(here.events)).toEqual([false, true]);

    expect(await other.end()).toMatchObject({ status: 0, stderr: '' });
  });
});

describe('the switch in code', () => {
  it('chooses the groups, the name of the event and its privacy', async () => {
    const mercure = { groups: groupsOf('product').shop.index, type: 'product', private: true };
    const shop = await startCustomizedApp({
      configure: (api) => api.resource(Product, { defaults: { shop: { mercure } } }),
    });
    try {
      await shop.load(shopWith({}));
      await shop.app.get(Publisher).flush();
      const [update] = await shop.app.get(UpdateLog).after(0);
      const listed = (await shop.http.get(`${SHOP}/products`)).body['hydra:member'];
      expect(update).toMatchObject({ type: 'product', isPrivate: true });
      expect(listed).toContainEqual({ ...JSON.parse(update.data), '@context': undefined });
    } finally {
      await shop.close();
    }
  });
});

describe('an external hub', () => {
  it('is posted each update in order, after it has been down too', async () => {
    const hub = await startRecorder();
    hub.status = 503;
    const shop = await startApp({
      yaml: YAML,
      env: { ...env, CARTWRIGHT_MERCURE_URL: hub.url + HUB, CARTWRIGHT_LOG_LEVEL: 'error' },
    });
    try {
      await shop.load(fixtures);
      await until(() => hub.requests.length > 0);
      await shop.database.query("update product set enabled = false where code = 'APRON'");
      hub.status = 200;
      const posted = (path: string) =>
        hub.requests
          .filter(({ status }) => status === 200)
          .map(({ body }) => new URLSearchParams(body))
          .filter((form) => form.get('topic') === ORIGIN + path);
      await until(() => posted(`${SHOP}/products/APRON`).length === 2);

      const [created, gone] = posted(`${SHOP}/products/APRON`);
      expect([JSON.parse(created.get('data')!).name, gone.get('data')]).toEqual([
        'Apron',
        `{"@id":"${SHOP}/products/APRON"}`,
      ]);
      expect([gone.getAll('topic').at(1), gone.get('private')]).toEqual(['urn:catalogue', null]);
      expect(posted(adminIri('product-variants/KETTLE'))[0].get('private')).toBe('on');
      const { payload } = await jwtVerify(hub.requests[0].headers.authorization!.slice(7), Buffer.from(SECRET));
      expect(payload.mercure).toEqual({ publish: ['*'] });

      const http = shop.http.with({ host: 'shop.test' });
      expect((await http.get(`${SHOP}/products`)).headers.link).toContain(`<${hub.url}${HUB}>; rel="mercure"`);
      expect((await http.get(`${HUB}?topic=*`)).status).toBe(404);
    } finally {
      await shop.close();
      hub.close();
    }
  });
});
