import { CUSTOMER, signInCustomer, succeeded } from '../support/index.js';
import { ADMIN_API, SHOP } from '../support/paths.js';
import { type Catalogue, openCatalogue, outcome } from './catalogue.js';

let shop: Catalogue;
const REVIEW = { title: 'Boils', comment: 'It boils.', rating: 4, product: 'KETTLE', email: 'guest@example.com' };
const write = (fields: object = {}, client = shop.http) =>
  client.post(`${SHOP}/product-reviews`, { ...REVIEW, ...fields });
const inAdmin = ({ id }: { id: number }) => `${ADMIN_API}/product-reviews/${id}`;
const decide = (review: { id: number }, verdict: string) => shop.admin.patch(`${inAdmin(review)}/${verdict}`, {});
const kettle = () => succeeded(shop.http.get(`${SHOP}/products/KETTLE?include=reviews`));

beforeEach(async () => {
  shop = await openCatalogue({
    Customer: { buyer: { email: 'buyer@example.com', firstName: 'Private' } },
    Product: { recipes: { enabled: false } },
  });
});
afterEach(() => shop.close());

it('shows a review only once it is accepted, and decides only once', async () => {
  const [good, bad, waiting] = [await succeeded(write()), await succeeded(write()), await succeeded(write())];
  await succeeded(decide(good, 'accept'));
  await succeeded(decide(bad, 'reject'));
  for (const hidden of [bad, waiting]) expect((await shop.http.get(hidden['@id'])).status).toBe(404);
  expect((await shop.http.get(`${SHOP}/product-reviews`)).body['hydra:member']).toMatchObject([{ id: good.id }]);
  expect((await kettle()).reviews).toMatchObject([{ id: good.id, title: 'Boils' }]);
  expect([(await decide(bad, 'accept')).status, (await decide(good, 'reject')).status]).toEqual([422, 422]);
});

it('keeps the average of the accepted ratings through changes, also at the same time', async () => {
  const reviews = await Promise.all([1, 2, 4, 5, 5].map((rating) => succeeded(write({ rating }))));
  expect((await kettle()).averageRating).toBe(0);
  await Promise.all(reviews.map((review) => succeeded(decide(review, 'accept'))));
  expect((await kettle()).averageRating).toBe(3.4);
  await succeeded(shop.admin.put(inAdmin(reviews[0]), { rating: 4 }));
  expect((await kettle()).averageRating).toBe(4);
  await Promise.all(reviews.map((review) => succeeded(shop.admin.delete(inAdmin(review)))));
  expect((await kettle()).averageRating).toBe(0);
});

it('never shows the name behind an e-mail address that was only typed', async () => {
  const review = await succeeded(write({ email: 'Buyer@example.com' }));
  const accepted = await succeeded(decide(review, 'accept'));
  expect(accepted.author).toBe(`${ADMIN_API}/customers/${shop.ids.buyer.id}`);
  const shown = [review, (await shop.http.get(review['@id'])).body, (await kettle()).reviews[0]];
  expect(shown.map(({ author }) => author.firstName)).toEqual([null, null, null]);
});

it("lets only its owner write under an account's e-mail address", async () => {
  expect(outcome(await write({ email: CUSTOMER.email.toUpperCase() }))).toEqual([422, 'email']);
  const customer = await signInCustomer(shop.http);
  for (const email of [undefined, CUSTOMER.email]) {
    expect((await succeeded(write({ email }, customer))).author.firstName).toBe('Test');
  }
  expect((await succeeded(write({ email: 'buyer@example.com' }, customer))).author.firstName).toBeNull();
});

it('refuses a hidden product and bad fields', async () => {
  expect(outcome(await write({ product: 'RECIPES' }))).toEqual([422, 'product']);
  expect(outcome(await write({ email: null }))).toEqual([422, 'email']);
  const bad = await write({ title: 'x', rating: 6, comment: ' ', email: 'nobody' });
  expect(outcome(bad)).toEqual([422, 'title', 'rating', 'comment', 'email']);
  expect((await shop.admin.get(`${ADMIN_API}/product-reviews`)).body['hydra:totalItems']).toBe(0);
});

it('takes ten attempts an hour from one client, refused ones included', async () => {
  for (let n = 0; n < 5; n++) {
    expect((await write({ email: `guest${n}@example.com` })).status).toBe(201);
    expect((await write({ email: CUSTOMER.email })).status).toBe(422);
  }
  const { status, headers } = await write();
  expect([status, Number(headers['retry-after']) > 0]).toEqual([429, true]);
});
