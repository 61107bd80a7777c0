import { OrderItem, Units, UnitsSubscriber } from '#lib/orders';
import {
  addressedCart,
  type Answer,
  checkOut,
  complete,
  fillCart,
  item,
  readyCart,
  shopWith,
  signInAdmin,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { ADMIN_API, urlOf } from '../support/paths.js';
import { times } from '../support/times.js';
import { manyVariants, tenPercentOff } from './fixtures.js';

let shop: TestApp;
let admin: TestApp['http'];

beforeAll(async () => {
  shop = await startApp();
  await shop.load(shopWith({ ...tenPercentOff(), ...manyVariants(60) }));
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());
afterEach(() => jest.restoreAllMocks());

const items = () => shop.database.dataSource.getRepository(OrderItem);
const load = (id: number) => items().findOneByOrFail({ id });

async function storedUnits(id: number) {
  const [row] = await shop.database.query<{ units_data: OrderItem['unitsData'] }>(
    'select units_data from order_item where id = $1',
    [id],
  );
  return row.units_data;
}

const lastSegment = (iri: string) => iri.split('/').at(-1);

describe('a line of 80,995 units', () => {
  it('is priced to the cent under a promotion and a tax, and stored in under 4 kB', async () => {
    const order = await checkOut(shop.http, { V7: 80_995 });
    // 80,995 x 10.07 is 815,619.65. A tenth of it is 81,561.965, and 20% of the rest is 146,811.536.
    expect(order).toMatchObject({ orderPromotionTotal: -8_156_197, taxTotal: 14_681_154, total: 88_087_422 });
    const runs = await storedUnits(order.items[0].id);
    expect(runs.reduce((sum, run) => sum + run.count!, 0)).toBe(80_995);
    expect(JSON.stringify(runs).length).toBeLessThan(4000);
  });

  it('takes the statements that one unit takes, to add, read and complete', async () => {
    async function counts(quantity: number) {
      const cart = await readyCart(shop.http, { KETTLE: 1 });
      return [
        await shop.countStatements(() => succeeded(shop.http.post(`${urlOf(cart)}/items`, item('V7', quantity)))),
        await shop.countStatements(() => succeeded(shop.http.get(urlOf(cart)))),
        await shop.countStatements(() => succeeded(complete(shop.http, cart))),
      ];
    }
    expect(await counts(80_995)).toEqual(await counts(1));
  });

  it('lists 1,000 units inline, and links to the pages of all', async () => {
    const { id } = (await checkOut(shop.http, { V7: 80_995 })).items[0];
    const line = await succeeded(admin.get(`${ADMIN_API}/order-items/${id}`));
    expect(line.units).toHaveLength(1000);
    expect(line.adjustmentsRecursively).toHaveLength(1000);

    const last = await succeeded(admin.get(`${line.moreUnits}?itemsPerPage=500&page=162`));
    expect(last['hydra:totalItems']).toBe(80_995);
    expect(last['hydra:member']).toHaveLength(495);
    expect((await succeeded(admin.get(line.moreAdjustments)))['hydra:totalItems']).toBe(2 * 80_995);

    const unit = last['hydra:member'].at(-1)['@id'];
    expect((await succeeded(admin.get(unit))).id).toBe(lastSegment(unit));
    const adjustments = (await succeeded(admin.get(`${unit}/adjustments`)))['hydra:member'];
    expect(adjustments.map(({ type }: { type: string }) => type)).toEqual(['order_promotion', 'tax']);
    expect((await succeeded(admin.get(adjustments[1]['@id']))).amount).toBe(adjustments[1].amount);
  });

  it('has no such links while its lists are whole', async () => {
    const { id } = (await checkOut(shop.http, { V7: 3 })).items[0];
    const line = await succeeded(admin.get(`${ADMIN_API}/order-items/${id}`));
    expect(line.units).toHaveLength(3);
    expect(Object.keys(line).filter((key) => key.startsWith('more'))).toEqual([]);
  });
});

describe.each([1, 50])('the statements of a cart of %i lines', (lines) => {
  let cart: { tokenValue: string; items: { id: number }[] };
  beforeAll(async () => {
    cart = await addressedCart(shop.http, Object.fromEntries(times(lines, (i) => [`V${i}`, 1 + i * 100])));
  });
  const count = (request: () => Promise<Answer>) => shop.countStatements(() => succeeded(request()));

  it('are 1 for a read', async () => {
    expect(await count(() => shop.http.get(urlOf(cart)))).toBe(1);
    expect(await count(() => shop.http.get(`${urlOf(cart)}/items/${cart.items[0].id}`))).toBe(1);
  });

  it('are 5 for a new line, with BEGIN and COMMIT', async () => {
    expect(await count(() => shop.http.post(`${urlOf(cart)}/items`, item('KETTLE', 9999)))).toBe(5);
  });

  it('are 4 for a change of quantity', async () => {
    expect(await count(() => shop.http.post(`${urlOf(cart)}/items`, item('V0', 5)))).toBe(4);
    expect(await count(() => shop.http.patch(`${urlOf(cart)}/items/${cart.items[0].id}`, { quantity: 2 }))).toBe(4);
  });
});

describe('the subscriber', () => {
  it('runs its hooks when an item is added, changed and read over HTTP', async () => {
    const cart = await fillCart(shop.http, {});
    const subscriber = shop.app.get(UnitsSubscriber);
    const hooks = ['beforeInsert', 'beforeUpdate', 'afterLoad'] as const;
    const spies = hooks.map((hook) => jest.spyOn(subscriber, hook));
    const ran = () => hooks.filter((_, index) => spies[index].mock.calls.splice(0).length > 0);

    const { items } = await succeeded(shop.http.post(`${urlOf(cart)}/items`, item('KETTLE', 2)));
    expect(ran()).toEqual(['beforeInsert']);
    await succeeded(shop.http.patch(`${urlOf(cart)}/items/${items[0].id}`, { quantity: 3 }));
    expect(ran()).toEqual(['beforeUpdate', 'afterLoad']);
    expect((await succeeded(shop.http.get(`${urlOf(cart)}/items/${items[0].id}`))).units).toHaveLength(3);
    expect(ran()).toEqual(['afterLoad']);
  });

  it('keeps the ids of units through repricing, growing and shrinking', async () => {
    const cart = await fillCart(shop.http, { V3: 5 });
    const line = `${urlOf(cart)}/items/${cart.items[0].id}`;
    const { units } = await succeeded(shop.http.get(line));
    await succeeded(shop.http.patch(line, { quantity: 17 }));
    await succeeded(shop.http.post(`${urlOf(cart)}/items`, item('V4', 3)));
    expect((await succeeded(shop.http.get(line))).units.slice(0, 5)).toEqual(units);
    await succeeded(shop.http.patch(line, { quantity: 2 }));
    expect((await succeeded(shop.http.get(line))).units).toEqual(units.slice(0, 2));
  });

  describe('given the plain form of one element per unit', () => {
    const ids = ['0b9f6c1e-52d7-4c55-9a53-0d5f2f1c7a10', 'e3a1d6b2-7c90-4f0e-8d21-6b7a9c4e5f33', 'legacy-3'];
    const store = (id: number, data: object[]) =>
      shop.database.query('update order_item set units_data = $2 where id = $1', [id, JSON.stringify(data)]);

    it('loads it, and keeps its ids when the cart changes and is placed', async () => {
      const cart = await readyCart(shop.http, { KETTLE: 3 });
      const { id } = cart.items[0];
      const tax = (unit: string) => ({ id: `tax-of-${unit}`, type: 'tax', amount: 720, orderItemUnit: unit });
      await store(
        id,
        ids.map((unit) => ({ id: unit, adjustments: [tax(unit)] })),
      );
      const loaded = [...(await load(id)).units];
      expect(loaded.map((unit) => [unit.id, unit.adjustments[0].id])).toEqual(ids.map((u) => [u, `tax-of-${u}`]));

      await succeeded(shop.http.post(`${urlOf(cart)}/items`, item('KETTLE')));
      await succeeded(complete(shop.http, cart));
      const { units } = await succeeded(admin.get(`${ADMIN_API}/order-items/${id}`));
      expect(units).toHaveLength(4);
      expect(units.slice(0, 3).map(lastSegment)).toEqual(ids);
      for (const iri of units) expect((await admin.get(iri)).status).toBe(200);
    });

    it('generates a missing id, and saves it', async () => {
      const { id } = (await fillCart(shop.http, { KETTLE: 2 })).items[0];
      await store(id, [{ id: ids[0] }, { adjustments: [] }]);
      const line = await load(id);
      const generated = line.units.at(1)!.id;
      await items().save(line);
      expect((await storedUnits(id)).map((run) => run.id)).toEqual([ids[0], generated]);
    });
  });

  const engraving = {
    ...{ type: 'engraving', label: 'Engraving', amount: 250 },
    ...{ neutral: false, locked: true, originCode: null, details: {} },
  };

  it.each<[string, (line: OrderItem) => Promise<unknown>]>([
    ['save', (line) => items().save(line)],
    ['save of a copy', (line) => items().save(items().create(line))],
    ['save of a plain object', ({ id, units }) => items().save({ id, units })],
    ['update', ({ id, units }) => items().update(id, { units } as never)],
    ['upsert', (line) => items().upsert(line as never, ['id'])],
  ])('saves a change to units alone through %s', async (_, write) => {
    const { id } = (await fillCart(shop.http, { KETTLE: 4 })).items[0];
    const line = await items().findOneOrFail({ where: { id }, relations: { order: true, variant: true } });
    line.units.adjust(engraving, 1, 2);
    await write(line);
    const engraved = [...(await load(id)).units].map((unit) => unit.adjustments.some((a) => a.type === 'engraving'));
    expect(engraved).toEqual([false, true, false, false]);
  });

  it('leaves units alone when an item is saved without touching them', async () => {
    const { id } = (await fillCart(shop.http, { KETTLE: 4 })).items[0];
    const before = await storedUnits(id);
    await items().save(Object.assign(await load(id), { variantName: 'Copper' }));
    await items().save({ id, productName: 'Kettle' });
    expect(await storedUnits(id)).toEqual(before);
  });

  it('stores the units of an item that is inserted through TypeORM', async () => {
    const { id } = (await fillCart(shop.http, { KETTLE: 1 })).items[0];
    const { order, variant } = await items().findOneOrFail({
      where: { id },
      relations: { order: true, variant: true },
    });
    const line = Object.assign(new OrderItem(), { order, variant, quantity: 7 });
    line.units = new Units(line).resize(7);
    await items().save(line);
    expect((await load(line.id)).units.at(-1)!.id).toBe(line.units.at(6)!.id);
  });

  it('refuses units in any other form, rather than dropping them', async () => {
    const { id } = (await fillCart(shop.http, { KETTLE: 1 })).items[0];
    await expect(items().save({ id, units: [{ id: 'x' }] } as never)).rejects.toThrow('"units" takes a Units');
  });
});
