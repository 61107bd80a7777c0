import { Column, Entity } from 'typeorm';
import { Id, RefersTo } from '#lib/api';
import { type CustomizedShop, fieldsOf, openCustomizedShop } from './customized-shop.js';

@Entity()
class Datasheet {
  @Id() id!: number;
  @Column('varchar') reference!: string;
  @Column('varchar') specs!: string;
}

@Entity()
class Robot {
  @Id() id!: number;
  @Column('varchar') name!: string;
  @Column('varchar', { nullable: true }) mission!: string | null;
  @Column('varchar', { default: 'None' }) unofficialMission!: string;
  @Column('integer', { default: 100 }) battery!: number;
  @RefersTo(() => Datasheet, { nullable: true }) datasheet!: Datasheet | null;
}

const JSON_TYPE = 'application/json';

let shop: CustomizedShop;

async function open(yaml: string, configure?: Parameters<typeof openCustomizedShop>[0]['configure']) {
  shop = await openCustomizedShop({ entities: [Robot, Datasheet], yaml, configure });
  await shop.load({
    Datasheet: { sheet: { reference: 'R-1', specs: 'Two arms' } },
    Robot: { robot: { name: 'Rusty', mission: 'Sweep', unofficialMission: 'Listen', datasheet: '@sheet' } },
  });
}

describe('a resource without groups', () => {
  beforeAll(() =>
    open(`
      Datasheet:
        crud: { shop: [get] }
      Robot:
        crud: { shop: true }
        fields:
          unofficialMission: { ignore: true }
          battery: { readable: false, writable: false }`),
  );
  afterAll(() => shop.close());

  it('shows all its fields but those that are hidden', async () => {
    const shown = ['datasheet', 'id', 'mission', 'name'];
    expect(fieldsOf(await shop.guest.read('/shop/robots/1'))).toEqual(shown);
    expect(fieldsOf(shop.docs.sent('GET /shop/robots').properties)).toEqual(shown);
    const described = [shop.docs.served, await shop.context('Robot'), await shop.hydraClass('Robot')];
    expect(JSON.stringify(described)).not.toMatch(/unofficialMission|battery/);
  });

  it('ignores a hidden field in a body', async () => {
    const { body } = await shop.customer.post('/shop/robots', { name: 'Nosy', unofficialMission: 'Spy', battery: 1 });
    expect(await shop.database.query('select unofficial_mission, battery from robot where id = $1', [body.id])).toEqual(
      [{ unofficial_mission: 'None', battery: 100 }],
    );
  });
});

describe('groups that are set in configuration', () => {
  beforeAll(() =>
    open(`
      defaults:
        groups: [read]
        get: { groups: [item] }
        list: { groups: [list] }
      Datasheet:
        crud: { shop: [get], admin: [get] }
        fields:
          reference: { groups: [read, 'robot:read'] }
          specs: { groups: [read] }
      Robot:
        crud: { shop: [list, get], admin: [list, get, post, patch] }
        fields:
          name: { groups: [item, list, create] }
          mission: { groups: [item, create, update] }
          battery: { groups: [maintenance] }
          datasheet: { groups: [read, 'robot:read', maintenance] }
        defaults:
          admin: { groups: [maintenance] }
        operations:
          app_admin_robot_get_collection: { groups: ['robot:read'] }
          app_admin_robot_post: { groups: [item], writeGroups: [create] }
          app_admin_robot_patch: { groups: [item], writeGroups: [update] }
          robot_card: { method: GET, path: '/shop/robot-cards/{id}', groups: [item] }
          robot_cards: { method: GET, path: /shop/robot-cards, groups: [list] }`),
  );
  afterAll(() => shop.close());

  it('give an item and a list their own fields and schemas', async () => {
    expect(await shop.guest.read('/shop/robot-cards/1', JSON_TYPE)).toEqual({ name: 'Rusty', mission: 'Sweep' });
    expect(await shop.guest.read('/shop/robot-cards', JSON_TYPE)).toEqual([{ name: 'Rusty' }]);
    const { schemas } = shop.docs.served.components;
    expect(fieldsOf(schemas['Robot-item'].properties)).toEqual(['mission', 'name']);
    expect(fieldsOf(schemas['Robot-list'].properties)).toEqual(['name']);
  });

  it('decide what each write takes', async () => {
    const { admin, docs } = shop;
    const { body } = await admin.post('/admin/robots', { name: 'Bolt', mission: 'Weld' });
    expect((await admin.patch(body['@id'], { name: 'Nut', mission: 'Paint' })).body).toMatchObject({
      name: 'Bolt',
      mission: 'Paint',
    });
    expect(fieldsOf(docs.accepted('POST /admin/robots').properties)).toEqual(['mission', 'name']);
    expect(fieldsOf(docs.accepted('PATCH /admin/robots/{id}').properties)).toEqual(['mission']);
  });

  it.each([
    ['the defaults for an item', '/shop/robots/{id}', ['datasheet', 'mission', 'name']],
    ['the defaults for a list', '/shop/robots', ['datasheet', 'name']],
    ['the resource before the defaults', '/admin/robots/{id}', ['battery', 'datasheet']],
    ['the operation before both', '/admin/robots', ['datasheet']],
  ])('come from %s', async (_, path, fields) => {
    const body = await (path.startsWith('/admin') ? shop.admin : shop.guest).read(path.replace('{id}', '1'));
    expect(fieldsOf(body['hydra:member']?.[0] ?? body)).toEqual(fields);
    expect(fieldsOf(shop.docs.sent(`GET ${path}`).properties)).toEqual(fields);
  });

  it('embed as much of a relation as they share with it', async () => {
    const { guest, admin, docs } = shop;
    const described = (name: string) => fieldsOf(docs.follow(docs.sent(name).properties.datasheet).properties);
    expect((await guest.read('/shop/robots/1', JSON_TYPE)).datasheet).toEqual({ reference: 'R-1', specs: 'Two arms' });
    expect(described('GET /shop/robots/{id}')).toEqual(['reference', 'specs']);
    expect((await admin.read('/admin/robots', JSON_TYPE))[0].datasheet).toEqual({ reference: 'R-1' });
    expect(described('GET /admin/robots')).toEqual(['reference']);
    expect((await admin.read('/admin/robots/1')).datasheet).toBe('/api/v2/admin/datasheets/1');
    expect(docs.sent('GET /admin/robots/{id}').properties.datasheet.format).toBe('iri-reference');
  });
});

describe('groups that a mutator makes for every operation', () => {
  beforeAll(() =>
    open(
      `
      Datasheet:
        crud: { shop: [get] }
        fields:
          reference: { groups: ['datasheet:read', 'robot:read'] }
          specs: { groups: ['datasheet:read'] }
      Robot:
        crud: { shop: [list, get] }
        fields:
          name: { groups: ['robot:list'] }
          mission: { groups: ['robot:item'] }
          datasheet: { groups: ['robot:read'] }`,
      (api) =>
        api.mutateOperation('*', (operation, _name, { shortName }) => {
          const [resource, own] = [shortName.toLowerCase(), operation.kind === 'list' ? 'list' : 'item'];
          operation.groups = [...(operation.groups ?? []), `${resource}:read`, `${resource}:${own}`];
        }),
    ),
  );
  afterAll(() => shop.close());

  it('need no settings on the operations, and are documented exactly', async () => {
    const { guest, docs } = shop;
    const datasheet = { reference: 'R-1' };
    expect(await guest.read('/shop/robots/1', JSON_TYPE)).toEqual({ mission: 'Sweep', datasheet });
    expect(await guest.read('/shop/robots', JSON_TYPE)).toEqual([{ name: 'Rusty', datasheet }]);
    expect(await guest.read('/shop/datasheets/1', JSON_TYPE)).toEqual({ reference: 'R-1', specs: 'Two arms' });
    expect(fieldsOf(docs.sent('GET /shop/robots').properties)).toEqual(['datasheet', 'name']);
    expect(await guest.read('/shop/products/KETTLE')).toMatchObject({ name: 'Kettle' });
  });
});
