import { Column, Entity, type Relation } from 'typeorm';
import {
  BelongsTo,
  Field,
  HasMany,
  Id,
  invalid,
  type LifecycleMoment,
  Links,
  Loaded,
  Operation,
  RefersTo,
  ResourceController,
  searchFilter,
} from '#lib/api';
import { Customer } from '#lib/customers';
import { violatedPaths } from '../support/answers.js';
import { until } from '../support/until.js';
import { type CustomizedShop, fieldsOf, openCustomizedShop, pluck } from './customized-shop.js';

@Entity()
class Company {
  @Id() id!: number;
  @Column('varchar') name!: string;
  @RefersTo(() => Customer) owner!: Customer;
}

@Entity('employee')
class User {
  @Id() id!: number;
  @Column('varchar') name!: string;
  @BelongsTo(() => Company) company!: Company;
  @RefersTo(() => Company, { nullable: true }) client!: Company | null;
}

@Entity()
class Player {
  @Id() id!: number;
  @Column('varchar') name!: string;
  @Column('boolean', { default: true }) enabled!: boolean;
  @Links(() => Match, 'player_matches') matches!: Relation<Match>[];
  @HasMany(() => Match, 'winner') wins!: Relation<Match>[];
  @Field({ type: 'integer', needs: ['wins.id'], get: ({ wins }: Player) => wins.length }) matchesWon?: number;
}

@Entity('contest')
class Match {
  @Id() id!: number;
  @Column('integer') home!: number;
  @Column('integer') away!: number;
  @RefersTo(() => Player, { nullable: true }) winner!: Player | null;
  @RefersTo(() => Customer, { nullable: true }) referee!: Customer | null;
  @Field({ type: 'string' }) result?: string;
}

@ResourceController('shop', Match)
class MatchController {
  @Operation.get('/matches/{id}', { groups: ['match', 'match_read'] })
  withResult(@Loaded() match: Match): Match {
    return Object.assign(match, { result: `${match.home}:${match.away}` });
  }
}

const STAGES = ['read', 'deserialize', 'validate', 'write', 'serialize', 'respond'];
const MOMENTS = STAGES.flatMap((stage) => [`before ${stage}`, `after ${stage}`]) as LifecycleMoment[];
const trace: string[] = [];

let shop: CustomizedShop;

beforeAll(async () => {
  shop = await openCustomizedShop({
    entities: [Company, User, Player, Match],
    controllers: [MatchController],
    configure: (api) =>
      api
        .define('filter', 'user.search', searchFilter('user.search', { name: 'partial' }))
        .define('provider', 'app.company_card', ({ parents }) => parents.companyId)
        .define('extension', 'app.enabled', (player) => `${player}.enabled`)
        .define(
          'extension',
          'app.mine',
          (match, sql) => `${match}.referee_id = ${sql.context(({ caller }) => caller?.id, 'bigint')}`,
        )
        .define('hook', 'app.set_winner', {
          on: 'after validate',
          run(match: Match) {
            if (match.home === match.away) throw invalid('away', 'There are no draws.');
            match.winner = { id: match.home > match.away ? 1 : 2 } as Player;
          },
        })
        .resource(User, {
          operations: {
            employees: {
              method: 'GET',
              path: '/shop/company/{companyId}/employees',
              filters: ['user.search'],
              links: {
                companyId: { where: (user, id) => `${id} in (${user}.company_id::text, ${user}.client_id::text)` },
              },
            },
          },
        })
        .resource(Match, {
          operations: {
            traced: {
              method: 'PATCH',
              path: '/shop/matches/{id}',
              hooks: [
                ...MOMENTS.map((on) => ({ on, run: () => void trace.push(on) })),
                { on: 'before write', priority: 1, run: () => void trace.push('urgent') },
              ],
            },
          },
        }),
    yaml: `
      Company:
        crud: { shop: [get] }
        operations:
          company_card:
            method: GET
            kind: get
            path: '/shop/companies/{companyId}/card'
            provider: app.company_card
            links: { companyId: { resource: Company, security: object.owner == user } }
      User:
        crud: { shop: [get] }
        defaults:
          uriVariables: { companyId: company.id }
        operations:
          company_users: { method: GET, path: '/shop/companies/{companyId}/users' }
          company_user_post: { method: POST, path: '/shop/companies/{companyId}/users' }
          company_user: { method: GET, path: '/shop/companies/{companyId}/users/{id}', status: 301 }
      Player:
        crud: { shop: [list, get], admin: [list] }
        defaults:
          groups: [player]
          shop: { extensions: [app.enabled] }
        fields:
          name: { groups: [player] }
          matchesWon: { groups: [player_item] }
        operations:
          app_shop_player_get: { groups: [player, player_item] }
      Match:
        iri: { shop: '/matches/{id}' }
        defaults: { groups: [match], writeGroups: [match_write] }
        fields:
          home: { groups: [match, match_write] }
          away: { groups: [match, match_write] }
          winner: { groups: [match] }
          result: { groups: [match_read] }
        operations:
          match_post: { method: POST, path: /shop/matches, hooks: [app.set_winner] }
          my_matches: { method: GET, path: /shop/me/matches, access: signed-in, extensions: [app.mine] }
          player_matches:
            method: GET
            path: '/shop/players/{playerId}/matches'
            links: { playerId: { resource: Player, relation: matches } }
      ProductReview:
        operations:
          product_reviews:
            method: GET
            path: '/shop/products/{code}/reviews'
            links: { code: { resource: Product, relation: reviews } }
      Taxon:
        operations:
          main_taxon:
            kind: get
            path: '/shop/products/{productCode}/main-taxon'
            links: { productCode: { resource: Product, relation: mainTaxon } }`,
  });
  const { customer, agent } = shop.ids;
  for (const statement of [
    `insert into company (name, owner_id) values ('Acme', ${customer.id}), ('Other', ${agent.id})`,
    "insert into employee (name, company_id, client_id) values ('Clerk', 1, null), ('Chief', 1, null), ('Consultant', 2, 1)",
    "insert into player (name, enabled) values ('Home', true), ('Away', true), ('Banned', false)",
    `insert into contest (home, away, winner_id, referee_id) values (3, 1, 1, ${customer.id}), (2, 0, 1, null)`,
    'insert into player_matches values (1, 1), (1, 2), (2, 2)',
  ]) {
    await shop.database.query(statement);
  }
});
afterAll(() => shop.close());

const names = async (path: string) => pluck('name', await shop.guest.members(path));

describe('a resource below its parent', () => {
  it("lists that parent's rows, and none under an unknown one", async () => {
    expect(await names('/shop/companies/1/users')).toEqual(['Clerk', 'Chief']);
    expect(await names('/shop/companies/9/users')).toEqual([]);
    expect(shop.docs.operation('GET /shop/companies/{companyId}/users').parameters[0]).toMatchObject({
      name: 'companyId',
      in: 'path',
      schema: { type: 'integer' },
    });
  });

  it('is attached to the parent of a POST, whatever the body says', async () => {
    const body = { name: 'Temp', company: '/api/v2/shop/companies/1' };
    expect((await shop.customer.post('/shop/companies/2/users', body)).body.company).toBe('/api/v2/shop/companies/2');
    expect((await shop.customer.post('/shop/companies/9/users', body)).status).toBe(404);
    expect(shop.docs.accepted('POST /shop/companies/{companyId}/users').required).toEqual(['name']);
  });

  it('leads from an alternate URL to its own, and is not found under the wrong parent', async () => {
    expect(await shop.guest.get('/shop/companies/1/users/2')).toMatchObject({
      status: 301,
      headers: { location: '/api/v2/shop/users/2' },
      body: { '@id': '/api/v2/shop/users/2', name: 'Chief' },
    });
    expect((await shop.guest.get('/shop/companies/2/users/2')).status).toBe(404);
    const alternate = 'GET /shop/companies/{companyId}/users/{id}';
    expect(shop.docs.operation(alternate).responses[301].headers).toHaveProperty('Location');
    expect(shop.docs.parameters(alternate).slice(0, 2)).toEqual(['companyId', 'id']);
  });

  it("is reached through the parent's to-many relation", async () => {
    expect(pluck('home', await shop.guest.members('/shop/players/1/matches'))).toEqual([3, 2]);
    expect(pluck('home', await shop.guest.members('/shop/players/2/matches'))).toEqual([2]);
    expect(shop.docs.parameters('GET /shop/players/{playerId}/matches')).toContain('playerId');
  });

  it('keeps its own visibility there', async () => {
    await shop.database.query(
      `insert into product_review (title, comment, rating, status, author_id, review_subject_id)
       values ('Shown', 'Good', 5, 'accepted', $1, $2), ('Waiting', 'Bad', 1, 'new', $1, $2)`,
      [shop.ids.customer.id, shop.ids.kettle.id],
    );
    expect(pluck('title', await shop.guest.members('/shop/products/KETTLE/reviews'))).toEqual(['Shown']);
    expect(await shop.guest.members('/shop/products/APRON/reviews')).toEqual([]);
  });

  it("is reached through the parent's to-one relation", async () => {
    expect(await shop.guest.read('/shop/products/KETTLE/main-taxon')).toMatchObject({ code: 'KITCHEN' });
    expect((await shop.guest.get('/shop/products/RECIPES/main-taxon')).status).toBe(404);
    expect(shop.docs.sent('GET /shop/products/{productCode}/main-taxon').required).toContain('code');
  });

  it("is found by the shop's own condition, with filters and pages", async () => {
    expect(await names('/shop/company/1/employees')).toEqual(['Clerk', 'Chief', 'Consultant']);
    expect(await names('/shop/company/1/employees?name=l&itemsPerPage=1&page=2')).toEqual(['Consultant']);
    expect(shop.docs.parameters('GET /shop/company/{companyId}/employees')).toEqual(
      expect.arrayContaining(['companyId', 'name', 'page']),
    );
  });

  it('hands the loaded parent to a provider, if there is one and the caller may see it', async () => {
    const { customer, guest, docs } = shop;
    expect(await customer.read('/shop/companies/1/card')).toMatchObject({ name: 'Acme' });
    const refusals = [
      customer.get('/shop/companies/9/card'),
      customer.get('/shop/companies/2/card'),
      guest.get('/shop/companies/1/card'),
    ];
    expect(pluck('status', await Promise.all(refusals))).toEqual([404, 403, 401]);
    expect(docs.operation('GET /shop/companies/{companyId}/card').description).toContain('`object.owner == user`');
  });
});

describe('a custom operation', () => {
  it('gets the loaded row, and what it fills in is sent by the groups', async () => {
    expect(await shop.guest.read('/shop/matches/1')).toMatchObject({ home: 3, result: '3:1' });
    expect(shop.docs.sent('GET /shop/matches/{id}').required).toContain('result');
    expect(shop.docs.sent('GET /shop/me/matches').properties).not.toHaveProperty('result');
  });

  it('can add a figure to the item alone', async () => {
    expect(await shop.guest.read('/shop/players/1')).toMatchObject({ matchesWon: 2 });
    expect(fieldsOf((await shop.guest.members('/shop/players'))[0])).toEqual(['name']);
    expect(fieldsOf(shop.docs.sent('GET /shop/players/{id}').properties)).toEqual(['matchesWon', 'name']);
  });
});

describe('lifecycle hooks', () => {
  it('run around each stage, the highest priority first', async () => {
    await shop.customer.patch('/shop/matches/2', { away: 1 });
    await until(() => trace.includes('after respond'));
    expect(trace).toEqual(MOMENTS.flatMap((moment) => (moment === 'before write' ? ['urgent', moment] : moment)));
  });

  it('change what is stored and sent, or refuse the write', async () => {
    const { status, body } = await shop.customer.post('/shop/matches', { home: 0, away: 4 });
    expect([status, body.winner]).toEqual([201, '/api/v2/shop/players/2']);
    expect(await shop.guest.read(body['@id'])).toMatchObject({ winner: body.winner });
    expect(violatedPaths(await shop.customer.post('/shop/matches', { home: 1, away: 1 }))).toEqual(['away']);
    expect(fieldsOf(shop.docs.accepted('POST /shop/matches').properties)).toEqual(['away', 'home']);
  });
});

describe('a query extension', () => {
  it('narrows the list, its total and the items of a resource', async () => {
    expect(await shop.guest.read('/shop/players')).toMatchObject({ 'hydra:totalItems': 2 });
    expect((await shop.guest.get('/shop/players/3')).status).toBe(404);
    expect(await shop.admin.members('/admin/players')).toHaveLength(3);
  });

  it("keeps one operation to the caller's own rows", async () => {
    expect(await shop.customer.read('/shop/me/matches')).toMatchObject({
      'hydra:totalItems': 1,
      'hydra:member': [{ home: 3 }],
    });
    expect(await shop.agent.members('/shop/me/matches')).toEqual([]);
    expect((await shop.guest.get('/shop/me/matches')).status).toBe(401);
    expect(shop.docs.operation('GET /shop/me/matches').security).toEqual([{ JWT: [] }]);
  });
});
