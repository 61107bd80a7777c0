// What a storefront would write. One test compiles this file strictly, and others run it.
import { type Body, type CartwrightClient, dataOf, type Including, type Member, type Result } from '#lib/client';

type Variant = Result<'sylius_api_shop_product_variant_get'>;
type Tile = Including<Member<'sylius_api_shop_product_get_collection'>, { defaultVariant: Variant }>;

export async function pricesByName(api: CartwrightClient) {
  const query = { include: 'defaultVariant', 'order[code]': 'asc' } as const;
  const page = await dataOf(api.GET('/api/v2/shop/products', { params: { query } }));
  const tiles: Tile[] = page['hydra:member'];
  return tiles.map(({ name, defaultVariant }) => [name, typeof defaultVariant === 'object' && defaultVariant?.price]);
}

export async function buy(
  api: CartwrightClient,
  productVariant: string,
  quantity: number,
  details: Body<'sylius_api_shop_order_put'>,
) {
  const { tokenValue } = await dataOf(api.POST('/api/v2/shop/orders'));
  const params = { path: { tokenValue } };
  await dataOf(api.POST('/api/v2/shop/orders/{tokenValue}/items', { params, body: { productVariant, quantity } }));
  const cart = await dataOf(api.PUT('/api/v2/shop/orders/{tokenValue}', { params, body: details }));

  const shipment = { path: { tokenValue, shipmentId: cart.shipments[0].id } };
  const couriers = await dataOf(
    api.GET('/api/v2/shop/orders/{tokenValue}/shipments/{shipmentId}/methods', { params: shipment }),
  );
  await dataOf(
    api.PATCH('/api/v2/shop/orders/{tokenValue}/shipments/{shipmentId}', {
      params: shipment,
      body: { shippingMethod: couriers['hydra:member'][0]['@id'] },
    }),
  );

  const payment = { path: { tokenValue, paymentId: cart.payments[0].id } };
  const ways = await dataOf(
    api.GET('/api/v2/shop/orders/{tokenValue}/payments/{paymentId}/methods', { params: payment }),
  );
  await dataOf(
    api.PATCH('/api/v2/shop/orders/{tokenValue}/payments/{paymentId}', {
      params: payment,
      body: { paymentMethod: ways['hydra:member'][0]['@id'] },
    }),
  );
  return dataOf(api.PATCH('/api/v2/shop/orders/{tokenValue}/complete', { params, body: {} }));
}

export async function signIn(api: CartwrightClient, body: { email: string; password: string }): Promise<string> {
  return (await dataOf(api.POST('/api/v2/admin/administrators/token', { body }))).token;
}

export function addPhoto(api: CartwrightClient, code: string, file: Blob) {
  return dataOf(
    api.POST('/api/v2/admin/products/{code}/images', { params: { path: { code } }, body: { file, type: 'main' } }),
  );
}

/** Never called: it is here for the compiler. */
export async function mistakes(api: CartwrightClient) {
  const product = await dataOf(api.GET('/api/v2/shop/products/{code}', { params: { path: { code: 'KETTLE' } } }));
  const alwaysSent: [string, string, string[]] = [product['@id'], product.code, product.variants];
  await api.POST('/api/v2/admin/tax-categories', { body: { code: 'FOOD', name: 'Needs no @id' } });

  // @ts-expect-error There is no such path.
  await api.GET('/api/v2/shop/goods');
  // @ts-expect-error A new tax category needs a name.
  await api.POST('/api/v2/admin/tax-categories', { body: { code: 'FOOD' } });
  // @ts-expect-error A product may have no main taxon.
  const taxon: string = product.mainTaxon;
  // @ts-expect-error Only administrators see a product's channels.
  return [alwaysSent, taxon, product.channels];
}
