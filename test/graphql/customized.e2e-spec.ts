import { Logger } from '@nestjs/common';
import type { GraphQLObjectType } from 'graphql';
import { Column, Entity } from 'typeorm';
import { Code, Field, forbidden, Id, NotBlank, Resource } from '#lib/api';
import { type CustomizedShop, openCustomizedShop } from '../customizing/customized-shop.js';
import { codesOf, type Graphql, graphqlOf } from './graphql-client.js';

@Entity()
@Resource({
  identifier: 'code',
  crud: { shop: ['list', 'get'], admin: true },
  visibility: { shop: { item: (store) => `${store}.open` } },
})
class Store {
  @Id()
  id!: number;

  @Code()
  code!: string;

  @Column('varchar')
  @NotBlank()
  city!: string;

  @Column('boolean', { default: true })
  @Field({ sections: ['admin'] })
  open!: boolean;

  @Column('varchar', { nullable: true })
  doorCode!: string | null;
}

const yaml = `
Store:
  fields:
    city: { name: town, filters: [order, exact] }
    doorCode:
      security: "is_granted('ROLE_SECRET_SERVICE') || is_granted('ROLE_ADMINISTRATION_ACCESS')"
      deprecated: Ring the bell.
  operations:
    app_shop_store_get_collection:
      pagination: { itemsPerPage: 2, clientItemsPerPage: false, partial: true, pageParameter: p }
      strictParameters: true
    app_shop_store_get: { deprecated: Use the list. }
    app_admin_store_post: { formats: [json] }
    app_admin_store_delete: { hooks: [app.never] }
Product:
  operations:
    sylius_api_shop_product_get_by_slug (unset): ~
    sylius_api_shop_product_get_collection: { jsonStream: true }
  fields:
    description: { ignore: true }
    shortDescription: { name: short-text }
ProductVariant:
  operations:
    sylius_api_shop_product_variant_get: { security: "object.code != 'APRON_LARGE'" }
Customer:
  operations:
    sylius_api_shop_authentication_token:
      extraProperties: { graphql: signIn }
    sylius_api_shop_customer_post:
      extraProperties: { graphql: false }
`;

let shop: CustomizedShop;
let guest: Graphql;
let admin: Graphql;

beforeAll(async () => {
  shop = await openCustomizedShop({
    yaml,
    entities: [Store],
    configure: (api) =>
      api
        .define('hook', 'app.never', {
          on: 'before write',
          run() {
            throw forbidden('Stores are closed, not deleted.');
          },
        })
        .resource(Store, {
          fields: {
            sign: {
              type: 'string',
              sections: ['shop'],
              needs: ['city'],
              get: ({ city }) => {
                if (city === 'Hull') throw new Error('The paint is at /var/secret.');
                return city.toUpperCase();
              },
            },
          },
        }),
  });
  [guest, admin] = [graphqlOf(shop.guest.http, 'shop'), graphqlOf(shop.admin.http, 'admin')];
  for (const town of ['York', 'Bath', 'Hull', 'Ely']) {
    const input = { code: town[0], town, open: town !== 'Ely', doorCode: '1234' };
    await admin.data('mutation ($input: createStoreInput!) { createStore(input: $input) { store { id } } }', { input });
  }
});
afterAll(() => shop.close());

describe("a shop's own resource", () => {
  it('has its renamed and computed fields, and its filters', async () => {
    const { stores } = await guest.data(
      '{ stores(town_list: ["Bath", "York"], order: [{ town: "asc" }]) { collection { code sign } } }',
    );
    expect(stores.collection).toEqual([
      { code: 'B', sign: 'BATH' },
      { code: 'Y', sign: 'YORK' },
    ]);
  });

  it('keeps to its own pagination and visibility', async () => {
    const query = `query ($after: String) { stores(first: 10, after: $after, order: [{ town: "asc" }]) {
      totalCount collection { code } pageInfo { endCursor hasNextPage }
    } }`;
    const first = (await guest.data(query)).stores;
    expect([codesOf(first), first.totalCount, first.pageInfo.hasNextPage]).toEqual([['B', 'H'], null, true]);
    const second = (await guest.data(query, { after: first.pageInfo.endCursor })).stores;
    expect([codesOf(second), second.pageInfo.hasNextPage]).toEqual([['Y'], false]);
    expect(await guest.error('{ stores(last: 1) { totalCount } }')).toMatchObject({ status: 400 });
  });

  it('sends a secured field only to those who pass its rule', async () => {
    const query = '{ store(id: "/api/v2/shop/stores/Y") { doorCode } }';
    expect(await guest.data(query)).toEqual({ store: { doorCode: null } });
    expect(await graphqlOf(shop.agent.http, 'shop').data(query)).toEqual({ store: { doorCode: '1234' } });
  });

  it('is validated under the new names, and runs its hooks', async () => {
    const id = '/api/v2/admin/stores/Y';
    expect(
      await admin.error(`mutation { updateStore(input: { id: "${id}", town: "" }) { store { id } } }`),
    ).toMatchObject({
      status: 422,
      violations: [{ path: 'town' }],
    });
    expect(await admin.error(`mutation { deleteStore(input: { id: "${id}" }) { store { id } } }`)).toEqual({
      status: 403,
      message: 'Stores are closed, not deleted.',
    });
  });

  it('reveals nothing of a fault in its code', async () => {
    const log = jest.spyOn(Logger.prototype, 'error').mockImplementation();
    expect(await guest.error('{ stores(town: "Hull") { collection { sign } } }')).toEqual({
      status: 500,
      message: 'Something went wrong on our side.',
    });
    expect(log).toHaveBeenCalledWith(expect.anything(), expect.stringContaining('/var/secret'));
    log.mockRestore();
  });
});

describe('changes to the built-in resources', () => {
  it('reach the schema', async () => {
    const schema = await guest.schema();
    const fieldsOf = (name: string) => (schema.getType(name) as GraphQLObjectType).getFields();
    expect(fieldsOf('Query')).not.toHaveProperty('productBySlug');
    expect(fieldsOf('Product')).not.toHaveProperty('description');
    expect(fieldsOf('Product')).toHaveProperty('short_text');
    expect(fieldsOf('Mutation')).toHaveProperty('signIn');
    expect(fieldsOf('Mutation')).not.toHaveProperty('createCustomer');
    expect(fieldsOf('Query').store.deprecationReason).toBe('Use the list.');
    expect(fieldsOf('Store').doorCode.deprecationReason).toBe('Ring the bell.');
  });

  it("apply a row's rule where it is reached through a relation", async () => {
    const { products } = await guest.data(
      '{ products(translations_name: "Apron") { collection { variants { collection { price } } } } }',
    );
    expect(products.collection[0].variants.collection).toEqual([{ price: 1500 }, { price: null }]);
  });
});
