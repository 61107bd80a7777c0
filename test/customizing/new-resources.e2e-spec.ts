import { Expose } from 'class-transformer';
import { Length, Max } from 'class-validator';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import {
  BelongsTo,
  Field,
  groupsOf,
  Id,
  NotBlank,
  type QueuedWrite,
  Resource,
  searchFilter,
  Translated,
  Translations,
} from '#lib/api';
import { Product } from '#lib/products';
import { lint } from '../clients/lint.js';
import { violatedPaths } from '../support/answers.js';
import { type CustomizedShop, fieldsOf, openCustomizedShop, pluck } from './customized-shop.js';

@Entity()
@Resource({ crud: { admin: true, shop: ['get'] } })
class Robot {
  @Id() id!: number;
  @Column('varchar') @Length(2, 20) name!: string;
  @Column('varchar', { nullable: true }) mission!: string | null;
  @Column('integer', { default: 100 }) battery!: number;
}

@Resource({ backedBy: () => Robot, iri: { shop: '/astronauts/{id}' }, crud: { shop: ['list', 'get'] } })
class Astronaut {
  @Field({}) name!: string;
  @Field({ via: 'mission' }) task!: string;
  @Field<Robot>({ type: 'boolean', needs: ['battery'], get: ({ battery }) => battery > 0 }) hasOxygen!: boolean;
}

@Entity()
class Speaker {
  @Id() id!: number;
  @Column('varchar') name!: string;
}

@Entity()
class EventReservation {
  @Id() id!: number;
  @Column('varchar', { unique: true }) reservationNumber!: string;
  @Column('varchar', { default: 'confirmed' }) status!: string;
}

@Entity('member')
class User {
  @Id() id!: number;
  @Column('varchar') firstName!: string;
  @Column('varchar') lastName!: string;
  @Column('varchar', { nullable: true }) nickname!: string | null;
}

@Resource({
  backedBy: () => User,
  shortName: 'User',
  crud: { admin: true },
  defaults: { list: { filters: [searchFilter('user.search', { userName: 'partial' })] } },
})
class UserApi {
  @Field<User>({
    type: 'string',
    sql: (user) => `${user}.first_name || ' ' || ${user}.last_name`,
    set: (user, name: string | null) => void ([user.firstName, user.lastName = ''] = name?.split(' ') ?? ['']),
  })
  @NotBlank()
  userName!: string;

  @Field<User>({ type: 'string', optional: true, needs: ['nickname'], get: (user) => user.nickname?.toUpperCase() })
  alias?: string;
}

/** Has no table. */
@Resource({ crud: { admin: true }, identifier: 'key' })
class Flag {
  @Field({ type: 'string' }) @NotBlank() key!: string;
  @Field({ type: 'integer', initial: 0 }) @Max(100) share!: number;
}

@Resource({ types: ['https://schema.org/AggregateRating'] })
class Rating {
  @Field({ type: 'number', iri: 'https://schema.org/ratingValue' }) ratingValue!: number;
  @Field({ type: 'integer', iri: 'https://schema.org/reviewCount' }) reviewCount!: number;
}

@Resource({ backedBy: () => Product, types: ['https://schema.org/Product'] })
class ProductView {
  @Field({ iri: 'https://schema.org/name' }) name!: string;

  @Field<Product>({
    iri: 'https://schema.org/aggregateRating',
    genId: false,
    to: () => Rating,
    needs: ['averageRating', 'acceptedReviews.id'],
    get: ({ averageRating, acceptedReviews }) => ({ ratingValue: averageRating, reviewCount: acceptedReviews!.length }),
  })
  aggregateRating!: Rating;

  @Field({ to: () => Rating, genId: true, get: () => ({ ratingValue: 5, reviewCount: 0 }) })
  bestRating!: Rating;
}

const recipe = groupsOf('recipe');

@Entity()
@Resource({ crud: { shop: ['list', 'get'], admin: true } })
class Recipe {
  @Id() id!: number;
  @Translated() @Expose({ groups: recipe.shop.read }) title?: string;
  @Translations(() => RecipeTranslation) @Expose({ groups: recipe.admin.all }) translations!: RecipeTranslation[];
}

@Entity()
@Unique(['translatable', 'locale'])
@Resource({ iri: { admin: '/recipes/{translatable.id}/translations/{locale}' } })
class RecipeTranslation {
  @Id() id!: number;
  @BelongsTo(() => Recipe, 'translations') translatable!: Relation<Recipe>;
  @Column('varchar') locale!: string;
  @Column('varchar') @NotBlank() @Expose({ groups: recipe.admin.all }) title!: string;
}

const flags = new Map<string, Flag>();
const queued: QueuedWrite[] = [];

let shop: CustomizedShop;

beforeAll(async () => {
  shop = await openCustomizedShop({
    entities: [Robot, Speaker, EventReservation, User, Recipe, RecipeTranslation],
    configure: (api) =>
      api
        .resource(Astronaut)
        .resource(UserApi)
        .resource(ProductView)
        .resource(Speaker, { crud: { admin: ['list', 'get', 'post'] } })
        .mutateResource(Speaker, ({ operations }) => void delete operations.app_admin_speaker_get_collection)
        .resource(Flag, {
          defaults: {
            provider: ({ variables }) =>
              variables.key ? structuredClone(flags.get(variables.key)) : [...flags.values()],
            processor: (flag) => void flags.set(flag.key, flag),
            delete: { processor: (flag) => void flags.delete(flag.key) },
          },
        })
        .define('consumer', 'app.remember', (write) => queued.push(write))
        .define('provider', 'app.localised', async (context, builtIn) => ({
          ...((await builtIn()) as Robot),
          mission: context.locale,
        }))
        .define('processor', 'app.charged', (robot: Robot, _context, builtIn) => {
          robot.battery = 99;
          return builtIn();
        }),
    yaml: `
      docs:
        title: Robot <Shop>
        license: { name: Apache 2.0, url: 'https://www.apache.org/licenses/LICENSE-2.0' }
        tags: [{ name: Fleet, description: Our robots. }]
      Robot:
        operations:
          app_shop_robot_get: { provider: app.localised }
          crew: { method: GET, path: /shop/robots, output: Astronaut, tags: [Fleet] }
          robot_iris: { method: GET, path: /shop/robot-iris, iriOnly: true, deprecated: Use the crew. }
          robot_feed: { method: GET, path: /shop/robot-feed, pagination: { partial: true } }
          robot_order: { method: POST, path: /admin/robot-orders, queue: app.remember }
          robot_delivery: { method: POST, path: /admin/robot-deliveries, processor: app.charged }
      EventReservation:
        crud: { admin: [list, get, post, put] }
        path: /event_reservations
        identifier: reservationNumber
        types: ['https://schema.org/FlightReservation']
        fields:
          status: { iri: 'https://schema.org/reservationStatus' }
      Speaker:
        types: ['https://schema.org/Person', 'http://xmlns.com/foaf/0.1/Person']
      Product:
        operations:
          sylius_api_shop_product_get: { output: ProductView }`,
  });
  await shop.database.query(
    "insert into robot (name, mission, battery) values ('Rusty', 'Sweep', 3), ('Flat', null, 0)",
  );
});
afterAll(() => shop.close());

describe('a new resource', () => {
  it('has a list, an item, POST, PATCH and DELETE, with validation and pages', async () => {
    const { admin, docs } = shop;
    expect(violatedPaths(await admin.post('/admin/robots', { name: 'X' }))).toEqual(['name']);
    const { status, headers, body } = await admin.post('/admin/robots', { name: 'Bolt' });
    expect([status, headers.location]).toEqual([201, body['@id']]);
    expect((await admin.patch(body['@id'], { mission: 'Weld' })).body).toMatchObject({ name: 'Bolt', mission: 'Weld' });
    expect(await admin.read('/admin/robots?itemsPerPage=2&page=2')).toMatchObject({
      'hydra:totalItems': 3,
      'hydra:member': [{ name: 'Bolt' }],
    });
    expect((await admin.put(body['@id'], {})).status).toBe(405);
    expect((await admin.delete(body['@id'])).status).toBe(204);
    expect((await admin.get(body['@id'])).status).toBe(404);
    expect(docs.methodsAt('/admin/robots/{id}')).toEqual(['delete', 'get', 'patch']);
    expect(docs.accepted('POST /admin/robots')).toMatchObject({
      required: ['name'],
      properties: { name: { minLength: 2, maxLength: 20 } },
    });
  });

  it('has just the operations that are listed, at the identifier that is named', async () => {
    const { admin, docs } = shop;
    const { body } = await admin.post('/admin/event_reservations', { reservationNumber: 'AB12' });
    expect(body['@id']).toBe('/api/v2/admin/event_reservations/AB12');
    expect((await admin.put(body['@id'], { status: 'held' })).body.status).toBe('held');
    expect((await admin.delete(body['@id'])).status).toBe(405);
    expect(docs.methodsAt('/admin/event_reservations/{reservationNumber}')).toEqual(['get', 'put']);
  });

  it('can list IRIs alone', async () => {
    expect(await shop.guest.members('/shop/robot-iris')).toEqual(['/api/v2/shop/robots/1', '/api/v2/shop/robots/2']);
    expect(shop.docs.sent('GET /shop/robot-iris')).toMatchObject({ type: 'string', format: 'iri-reference' });
  });

  it('can be translated, and is read in the locale of the request', async () => {
    const { admin, guest, docs } = shop;
    await admin.post('/admin/locales', { code: 'de_DE' });
    const locales = ['en_US', 'de_DE'].map((code) => `/api/v2/admin/locales/${code}`);
    await admin.put('/admin/channels/WEB', { locales });
    await admin.post('/admin/recipes', { translations: { en_US: { title: 'Soup' }, de_DE: { title: 'Suppe' } } });
    await admin.post('/admin/recipes', { translations: { en_US: { title: 'Bread' } } });
    const inGerman = await guest.http.get('/api/v2/shop/recipes', { 'accept-language': 'de-DE' });
    expect(pluck('title', inGerman.body['hydra:member'])).toEqual(['Suppe', 'Bread']);
    expect(await guest.read('/shop/recipes/1')).toMatchObject({ title: 'Soup' });
    const blank = await admin.post('/admin/recipes', { translations: { en_US: { title: '' } } });
    expect(violatedPaths(blank)).toEqual(['translations[en_US].title']);
    expect(fieldsOf(docs.sent('GET /shop/recipes').properties)).toEqual(['title']);
    expect(fieldsOf(docs.accepted('POST /admin/recipes').properties)).toEqual(['translations']);
  });

  it('loses an operation to a mutator: its route, its key in the entrypoint and its documentation', async () => {
    expect((await shop.admin.get('/admin/speakers')).status).toBe(405);
    const entrypoint = (await shop.http.get('/api/v2/admin')).body;
    expect(entrypoint).toHaveProperty('robot');
    expect(entrypoint).not.toHaveProperty('speaker');
    expect(shop.docs.methodsAt('/admin/speakers')).toEqual(['post']);
  });
});

describe('another view of the same data', () => {
  it.each([
    ['the output of an operation', '/shop/robots'],
    ['a resource of its own', '/shop/astronauts'],
  ])('shows only its own fields, as %s', async (_, path) => {
    expect(await shop.guest.read(path, 'application/json')).toEqual([
      { name: 'Rusty', task: 'Sweep', hasOxygen: true },
      { name: 'Flat', task: null, hasOxygen: false },
    ]);
    expect(fieldsOf(shop.docs.sent(`GET ${path}`).properties)).toEqual(['hasOxygen', 'name', 'task']);
  });

  it('is read, written, filtered and paged in place of its entity', async () => {
    const { admin, docs, database } = shop;
    for (const userName of ['First One', 'Second One', 'Third Party']) await admin.post('/admin/users', { userName });
    await database.query("update member set nickname = 'uno' where id = 1");
    expect((await admin.patch('/admin/users/3', { userName: 'Third One', firstName: 'Ignored' })).body).toEqual({
      '@context': '/api/v2/contexts/User',
      '@id': '/api/v2/admin/users/3',
      '@type': 'User',
      userName: 'Third One',
    });
    expect(await database.query('select first_name, last_name from member where id = 3')).toEqual([
      { first_name: 'Third', last_name: 'One' },
    ]);
    expect(violatedPaths(await admin.post('/admin/users', { userName: ' ' }))).toContain('userName');
    expect(await admin.read('/admin/users?userName=d One&itemsPerPage=1')).toMatchObject({
      'hydra:totalItems': 2,
      'hydra:member': [{ userName: 'Second One' }],
    });
    expect(await admin.read('/admin/users/1')).toMatchObject({ alias: 'UNO' });
    expect(fieldsOf(docs.sent('GET /admin/users').properties)).toEqual(['alias', 'userName']);
    expect(fieldsOf(docs.accepted('POST /admin/users').properties)).toEqual(['userName']);
    expect(fieldsOf(await shop.context('User'))).toEqual(['alias', 'hydra', 'userName']);
  });
});

describe('providers and processors', () => {
  it('serve a resource that has no table', async () => {
    const { admin, docs } = shop;
    expect(violatedPaths(await admin.post('/admin/flags', { share: 101 }))).toEqual(['key', 'share']);
    expect((await admin.post('/admin/flags', { key: 'beta' })).headers.location).toBe('/api/v2/admin/flags/beta');
    expect((await admin.patch('/admin/flags/beta', { share: 20 })).body).toMatchObject({ '@type': 'Flag', share: 20 });
    expect(await admin.read('/admin/flags', 'application/json')).toEqual([{ key: 'beta', share: 20 }]);
    expect((await admin.delete('/admin/flags/beta')).status).toBe(204);
    expect((await admin.get('/admin/flags/beta')).status).toBe(404);
    expect(docs.accepted('POST /admin/flags')).toMatchObject({
      required: ['key'],
      properties: { share: { maximum: 100 } },
    });
  });

  it('have the rows of a list paged for them', async () => {
    for (const key of ['a', 'b', 'c']) await shop.admin.post('/admin/flags', { key });
    expect(await shop.admin.read('/admin/flags?itemsPerPage=2&page=2')).toMatchObject({
      'hydra:totalItems': 3,
      'hydra:member': [{ key: 'c' }],
      'hydra:view': { 'hydra:previous': '/api/v2/admin/flags?itemsPerPage=2&page=1' },
    });
  });

  it('wrap the built-in ones', async () => {
    const { admin, guest } = shop;
    expect(await guest.read('/shop/robots/1')).toMatchObject({ name: 'Rusty', mission: 'en_US' });
    const { body } = await admin.post('/admin/robot-deliveries', { name: 'Fresh', battery: 1 });
    expect(await admin.read(body['@id'])).toMatchObject({ name: 'Fresh', battery: 99 });
    await admin.delete(body['@id']);
  });

  it('give way to a queue: a valid write is a 202, and is handed over later', async () => {
    const { admin, docs, jobs, ids } = shop;
    expect(violatedPaths(await admin.post('/admin/robot-orders', { name: 'X' }))).toEqual(['name']);
    expect(await admin.post('/admin/robot-orders', { name: 'Later' })).toMatchObject({ status: 202, text: '' });
    expect(queued).toEqual([]);
    await jobs.drain();
    expect(queued).toEqual([{ variables: {}, body: { name: 'Later' }, callerId: ids.admin.id }]);
    expect(pluck('name', await admin.members('/admin/robots'))).not.toContain('Later');
    expect(docs.operation('POST /admin/robot-orders').responses[202]).toEqual({ description: 'Accepted' });
  });
});

describe('a vocabulary', () => {
  it('gives the @type and the terms of the context', async () => {
    const { body } = await shop.admin.post('/admin/event_reservations', { reservationNumber: 'CD34' });
    expect(body['@type']).toBe('https://schema.org/FlightReservation');
    const term = 'https://schema.org/reservationStatus';
    expect(await shop.context('EventReservation')).toMatchObject({ status: term });
    expect(shop.docs.sent('GET /admin/event_reservations').properties.status.externalDocs).toEqual({ url: term });
    const described = await shop.hydraClass('EventReservation', 'admin');
    expect(described['rdfs:subClassOf']).toEqual([{ '@id': body['@type'] }]);
    expect(pluck('hydra:property', described['hydra:supportedProperty'])).toContainEqual(
      expect.objectContaining({ '@id': term }),
    );
  });

  it('gives a list as the @type where there are several', async () => {
    const { body } = await shop.admin.post('/admin/speakers', { name: 'Keynote' });
    expect(body['@type']).toEqual(['https://schema.org/Person', 'http://xmlns.com/foaf/0.1/Person']);
    expect(shop.docs.sent('POST /admin/speakers').properties['@type'].type).toBe('array');
  });

  it('describes a product for rich results, with a rating that has no @id', async () => {
    const product = await shop.guest.read('/shop/products/KETTLE');
    expect(product).toMatchObject({ '@id': '/api/v2/shop/products/KETTLE', '@type': 'https://schema.org/Product' });
    expect(product.aggregateRating).toEqual({
      '@type': 'https://schema.org/AggregateRating',
      ratingValue: 0,
      reviewCount: 0,
    });
    expect(product.bestRating['@id']).toMatch(/^\/api\/v2\/\.well-known\/genid\/[\w-]+$/);
    expect((await shop.context('ProductView')).aggregateRating).toMatchObject({
      '@id': 'https://schema.org/aggregateRating',
      '@context': { ratingValue: 'https://schema.org/ratingValue' },
    });
    const rating = shop.docs.follow(shop.docs.sent('GET /shop/products/{code}').properties.aggregateRating);
    expect(rating.properties).not.toHaveProperty('@id');
  });
});

describe('the OpenAPI document', () => {
  it("takes the shop's title, licence and tags", async () => {
    const { info, tags } = shop.docs.served;
    expect(info).toMatchObject({ title: 'Robot <Shop>' });
    expect(info.license).toEqual({ name: 'Apache 2.0', url: 'https://www.apache.org/licenses/LICENSE-2.0' });
    expect(tags[0]).toEqual({ name: 'Fleet', description: 'Our robots.' });
    expect(shop.docs.operation('GET /shop/robots').tags).toEqual(['Fleet']);
    expect((await shop.http.get('/api/v2/docs.jsonld')).body['hydra:title']).toBe('Robot <Shop>');
    for (const url of ['/api/v2/docs', '/api/v2/docs?ui=re_doc']) {
      expect((await shop.http.get(url, { accept: 'text/html' })).text).toMatch(/<title>Robot &(#60|lt);Shop/);
    }
  });

  it('gives the default of a field that a new row may leave out', () => {
    expect(shop.docs.accepted('POST /admin/robots').properties.battery.default).toBe(100);
    expect(shop.docs.accepted('PATCH /admin/robots/{id}').properties.battery).not.toHaveProperty('default');
  });

  it('builds the formats of a schema on one base', () => {
    const { schemas } = shop.docs.served.components;
    const partsOf = (name: string) => schemas[name].allOf.map(({ $ref = '' }) => $ref.split('/').at(-1));
    expect(partsOf('Recipe.jsonld-sylius.shop.recipe.show')).toContain('Recipe-sylius.shop.recipe.show');
    expect(partsOf('Recipe.jsonld-sylius.admin.recipe.show')).toContain('Recipe.base-sylius.admin.recipe.show');
    expect(partsOf('Recipe-sylius.admin.recipe.show')).toContain('Recipe.base-sylius.admin.recipe.show');
  });

  it('promises no total for a partial list', async () => {
    expect(await shop.guest.read('/shop/robot-feed?itemsPerPage=1')).not.toHaveProperty('hydra:totalItems');
    const promised = (name: string) =>
      shop.docs.operation(name).responses[200].content['application/ld+json'].schema.required;
    expect(promised('GET /shop/robot-feed')).not.toContain('hydra:totalItems');
    expect(promised('GET /shop/robots')).toContain('hydra:totalItems');
  });

  it('marks what is deprecated, with the reason', () => {
    expect(shop.docs.operation('GET /shop/robot-iris')).toMatchObject({
      deprecated: true,
      description: 'Deprecated: Use the crew.',
    });
  });

  it('still passes the linter', async () => {
    expect(await lint(shop.docs.served)).toEqual([]);
  });
});
