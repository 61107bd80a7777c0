import { Column, Entity, type Relation } from 'typeorm';
import { ApiModels, Id, type QueuedWrite, RefersTo } from '#lib/api';
import { Customer } from '#lib/customers';
import { compileRule } from '../../libs/api/src/access/rule.js';
import { type CustomizedShop, fieldsOf, openCustomizedShop, pluck } from './customized-shop.js';

@Entity()
class Robot {
  @Id() id!: number;
  @Column('varchar') name!: string;
  @Column('varchar', { default: 'Listen' }) unofficialMission!: string;
  @Column('varchar', { default: 'Fine' }) mentalHealth!: string;
  @Column('varchar', { default: '0000' }) pin!: string;
  @Column('integer', { default: 100 }) battery!: number;
  @Column('boolean', { default: false }) retired!: boolean;
  @RefersTo(() => Customer, { nullable: true }) creator!: Customer | null;
}

@Entity()
class Diary {
  @Id() id!: number;
  @Column('varchar') text!: string;
  @RefersTo(() => Customer) owner!: Customer;
}

@Entity()
class Dock {
  @Id() id!: number;
  @RefersTo(() => Robot) robot!: Robot;
  @RefersTo(() => Diary) diary!: Diary;
  @RefersTo(() => Dock, { nullable: true }) next!: Relation<Dock> | null;
}

const queued: QueuedWrite[] = [];

let shop: CustomizedShop;

beforeAll(async () => {
  shop = await openCustomizedShop({
    entities: [Robot, Diary, Dock],
    configure: (api) =>
      api
        .define('extension', 'app.in_service', (robot) => `not ${robot}.retired`)
        .define('consumer', 'app.remember', (write) => queued.push(write))
        .define('normalizer', 'app.clearance', {
          groups: ['secret_service'],
          adds: { clearance: { type: 'integer' } },
          normalize: (document) => void (document.clearance = 5),
        }),
    yaml: `
      Robot:
        crud: { shop: [list, get, patch] }
        normalizers: [app.clearance]
        defaults:
          groups: [robot]
          writeGroups: [robot]
          extensions: [app.in_service]
          conditionalGroups:
            secret_service: is_granted('ROLE_SECRET_SERVICE')
            creator: object.creator == user
        fields:
          name: { groups: [robot] }
          unofficialMission: { groups: [secret_service] }
          mentalHealth: { groups: [creator] }
          pin: { groups: [robot], security: object.creator == user }
          battery: { groups: [robot], security: is_granted('ROLE_SECRET_SERVICE') }
        operations:
          robot_order: { method: POST, path: /shop/robot-orders, queue: app.remember }
          not_mine: { method: GET, path: '/shop/foreign-robots/{id}', security: '!(object.creator == user)' }
          divides: { method: GET, path: '/shop/broken-rules/{id}', security: object.battery / 0 == 0 }
          no_boolean: { method: GET, path: '/shop/vague-rules/{id}', security: object.name }
          reaches_out: { method: GET, path: '/shop/nosy-rules/{id}', security: has(user.constructor.name) }
      Diary:
        crud: { shop: [list, get, delete], admin: [list] }
        defaults:
          security: is_granted('ROLE_ADMIN')
        operations:
          app_shop_diary_get: { security: object.owner == user }
      Dock:
        crud: { shop: [list, get, post] }
        operations:
          app_shop_dock_get:
            headerParameters: { Dock-Key: { required: true } }`,
  });
  await shop.database.query(
    `insert into robot (name, creator_id, retired)
     values ('Mine', $1, false), ('Theirs', $2, false), ('Stray', null, false), ('Old', $1, true)`,
    [shop.ids.customer.id, shop.ids.agent.id],
  );
  await shop.database.query("insert into diary (text, owner_id) values ('Dear diary', $1)", [shop.ids.customer.id]);
  await shop.database.query('insert into dock (robot_id, diary_id) select id, 1 from robot order by id');
});
afterAll(() => shop.close());

const described = (field: string) => shop.docs.sent('GET /shop/robots').properties[field].description;

describe('a conditional group', () => {
  it('is sent to the callers who pass its rule, with its normalizers', async () => {
    expect(await shop.agent.read('/shop/robots/1')).toMatchObject({ unofficialMission: 'Listen', clearance: 5 });
    expect(fieldsOf(await shop.guest.read('/shop/robots/1'))).toEqual(['name']);
    expect(fieldsOf(await shop.customer.read('/shop/robots/2'))).toEqual(['name']);
  });

  it.each(['application/ld+json', 'application/json'])('is decided for each row of a list in %s', async (accept) => {
    const health = async ({ read }: CustomizedShop['guest']) => {
      const list = await read('/shop/robots', accept);
      return pluck('mentalHealth', list['hydra:member'] ?? list);
    };
    expect(await health(shop.customer)).toEqual(['Fine', undefined, undefined]);
    expect(await health(shop.agent)).toEqual([undefined, 'Fine', undefined]);
    expect(await health(shop.guest)).toEqual([undefined, undefined, undefined]);
  });

  it('is documented as optional, with its condition', async () => {
    expect(shop.docs.sent('GET /shop/robots').required).toEqual(['@id', '@type', 'name']);
    expect(described('unofficialMission')).toBe("Sent only when `is_granted('ROLE_SECRET_SERVICE')`.");
    expect(described('mentalHealth')).toBe('Sent only when `object.creator == user`.');
    expect((await shop.hydraClass('Robot'))['hydra:supportedProperty']).toContainEqual(
      expect.objectContaining({ 'hydra:title': 'mentalHealth', 'hydra:description': described('mentalHealth') }),
    );
  });
});

describe('a secured field', () => {
  it.each(['application/ld+json', 'application/json'])('is decided for each row of a list in %s', async (accept) => {
    const list = await shop.customer.read('/shop/robots', accept);
    expect(pluck('pin', list['hydra:member'] ?? list)).toEqual(['0000', undefined, undefined]);
    expect(described('pin')).toBe('Sent only when `object.creator == user`.');
  });

  it.each(['jsonhal', 'jsonapi', 'xml', 'yaml', 'csv'])('is sent for one row of three as %s', async (suffix) => {
    const shown = async ({ http }: CustomizedShop['guest']) => {
      const { status, text } = await http.get(`/api/v2/shop/robots.${suffix}`, { accept: '*/*' });
      return [status, text.match(/0000|Fine/g)?.sort() ?? []];
    };
    expect(await shown(shop.customer)).toEqual([200, ['0000', 'Fine']]);
    expect(await shown(shop.guest)).toEqual([200, []]);
  });

  it('is written only by those who pass its rule', async () => {
    const { customer, agent, docs } = shop;
    expect((await agent.patch('/shop/robots/1', { pin: '6666', battery: 50 })).status).toBe(200);
    expect((await customer.patch('/shop/robots/1', { battery: 1 })).body).toMatchObject({ pin: '0000' });
    expect(await agent.read('/shop/robots/1')).toMatchObject({ battery: 50 });
    expect((await agent.patch('/shop/robots/2', { pin: '1234' })).body).toMatchObject({ pin: '1234' });
    expect(docs.accepted('PATCH /shop/robots/{id}').properties.pin.description).toContain('Taken only when');
  });

  it('does not reach a queue from those who fail its rule', async () => {
    await shop.customer.post('/shop/robot-orders', { name: 'Later', battery: 1 });
    await shop.jobs.drain();
    expect(queued.map(({ body }) => body)).toEqual([{ name: 'Later' }]);
  });

  it('costs no statement per row', async () => {
    const cost = (path: string) => shop.countStatements(() => shop.customer.read(path));
    expect(await cost('/shop/robots')).toBe(await cost('/shop/products/KETTLE'));
  });
});

describe("an operation's rule", () => {
  it('admits the owner, refuses another customer, and asks a visitor to sign in', async () => {
    const answers = await Promise.all([shop.customer, shop.agent, shop.guest].map(({ get }) => get('/shop/diaries/1')));
    expect(pluck('status', answers)).toEqual([200, 403, 401]);
    expect(shop.docs.operation('GET /shop/diaries/{id}').description).toBe('Allowed only when `object.owner == user`.');
  });

  it("replaces the resource's, which holds for the other operations", async () => {
    expect((await shop.customer.get('/shop/diaries')).status).toBe(403);
    expect((await shop.customer.delete('/shop/diaries/1')).status).toBe(403);
    expect(await shop.admin.members('/admin/diaries')).toHaveLength(1);
    expect(shop.docs.operation('GET /shop/diaries').responses).toHaveProperty('403');
    expect(shop.docs.operation('GET /shop/robots').responses).not.toHaveProperty('403');
  });

  it('does not hold for a visitor when it asks about the user, even if negated', async () => {
    expect((await shop.customer.get('/shop/foreign-robots/2')).status).toBe(200);
    expect((await shop.guest.get('/shop/foreign-robots/2')).status).toBe(401);
  });

  it.each([
    ['cannot be evaluated', 'broken'],
    ['gives something other than true', 'vague'],
    ['looks for JavaScript behind a value', 'nosy'],
  ])('refuses when it %s', async (_, kind) => {
    expect((await shop.customer.get(`/shop/${kind}-rules/1`)).status).toBe(403);
  });
});

describe('an expression', () => {
  it.each([
    'process.exit(1)',
    'globalThis.leaked == 1',
    "require('fs') != null",
    "user.constructor.constructor('return 1')() == 1",
    "object.constructor.name == 'Robot'",
    'object.__proto__ != null',
    "object.name = 'Changed'",
    "'text'",
  ])('is refused before it runs: %s', (text) => {
    expect(() => compileRule(text, shop.app.get(ApiModels).of(Robot))).toThrow(/the expression|unknown field/);
  });
});

it('does not let a body name a row that an extension hides', async () => {
  const dock = { robot: '/api/v2/shop/robots/4', diary: '/api/v2/shop/diaries/1' };
  expect(await shop.customer.post('/shop/docks', dock)).toMatchObject({
    status: 400,
    text: expect.stringContaining('no Robot'),
  });
});

describe('include', () => {
  it('embeds what a GET of each IRI would give, and no more', async () => {
    const robots = pluck('robot', await shop.customer.members('/shop/docks?include=robot')) as object[];
    expect(robots.slice(0, 3).map(fieldsOf)).toEqual([['mentalHealth', 'name', 'pin'], ['name'], ['name']]);
    expect((await shop.customer.get('/shop/robots/4')).status).toBe(404);
    expect(robots[3]).toBe('/api/v2/shop/robots/4');
  });

  it('leaves the IRI of a row whose rule the caller fails', async () => {
    const diary = async ({ members }: CustomizedShop['guest']) => (await members('/shop/docks?include=diary'))[0].diary;
    expect(await diary(shop.customer)).toMatchObject({ text: 'Dear diary' });
    expect(await diary(shop.agent)).toBe('/api/v2/shop/diaries/1');
    expect(await diary(shop.guest)).toBe('/api/v2/shop/diaries/1');
  });

  it('does not lead past a parameter that the IRI itself demands', async () => {
    expect((await shop.guest.get('/shop/docks/1')).status).toBe(422);
    expect((await shop.guest.get('/shop/docks?include=next')).status).toBe(400);
  });

  it('does not lead through a relation that no group shows', async () => {
    expect((await shop.customer.get('/shop/docks?include=robot.creator')).status).toBe(400);
  });
});
