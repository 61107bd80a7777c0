import { tally } from '../support/answers.js';
import { ADMIN, type Answer, CUSTOMER, signInCustomer } from '../support/index.js';
import { ADMIN_API, SHOP } from '../support/paths.js';
import { NEW_PASSWORD, type ShopWithMail, startShopWithMail } from './shop-with-mail.js';

let shop: ShopWithMail;

beforeAll(async () => {
  shop = await startShopWithMail({ env: { CARTWRIGHT_THROTTLING: 'true', CARTWRIGHT_TRUST_PROXY: 'true' } });
});
beforeEach(() => shop.database.query('delete from throttle_counter'));
afterAll(() => shop.close());

const from = (address: string) => shop.http.with({ 'x-forwarded-for': address });

/** Sends the request so many times in turn, and counts the answers by status. */
async function tallyInTurn(times: number, send: (index: number) => Promise<Answer>) {
  const answers = [];
  for (let index = 0; index < times; index++) answers.push(await send(index));
  return tally(answers);
}

describe.each([
  [`${SHOP}/customers`, CUSTOMER],
  [`${ADMIN_API}/administrators`, ADMIN],
])('%s', (base, right) => {
  const wrong = { ...right, password: 'wrong' };

  it('stops a client after ten wrong passwords, for a while, and not the owner elsewhere', async () => {
    expect(await tallyInTurn(11, () => shop.http.post(`${base}/token`, wrong))).toEqual({ 401: 10, 429: 1 });
    const refused = await shop.http.post(`${base}/token`, right);
    expect(refused.status).toBe(429);
    expect(Number(refused.headers['retry-after'])).toBeGreaterThan(0);
    expect((await from('192.0.2.7').post(`${base}/token`, right)).status).toBe(200);
    await shop.database.query('update throttle_counter set resets_at = now()');
    expect((await shop.http.post(`${base}/token`, right)).status).toBe(200);
  });

  it('treats an unknown address alike, and counts guesses that arrive at once', async () => {
    const guess = () => shop.http.post(`${base}/token`, { ...wrong, email: 'nobody@example.com' });
    const answers = await Promise.all(Array.from({ length: 14 }, guess));
    expect(answers.filter(({ status }) => status === 401)).toHaveLength(10);
    expect(answers.filter(({ status }) => status === 429)).toHaveLength(4);
  });

  it('never counts a sign-in that succeeds', async () => {
    expect(await tallyInTurn(12, () => shop.http.post(`${base}/token`, right))).toEqual({ 200: 12 });
  });

  it('mails five resets an hour to one address, whoever asks, and answers alike for an unknown one', async () => {
    for (const email of [right.email, 'nobody@example.com']) {
      const ask = (index: number) => from(`192.0.2.${index}`).post(`${base}/reset-password`, { email });
      expect(await tallyInTurn(6, ask)).toEqual({ 202: 5, 429: 1 });
    }
    expect(await shop.mailTo(right.email)).toHaveLength(5);
  });

  it('takes thirty reset requests an hour from one client', async () => {
    const ask = (index: number) => shop.http.post(`${base}/reset-password`, { email: `a${index}@example.com` });
    expect(await tallyInTurn(31, ask)).toEqual({ 202: 30, 429: 1 });
  });
});

it('takes ten contact messages an hour from one client', async () => {
  const send = () => shop.http.post(`${SHOP}/contact`, { email: 'a@example.com', message: 'Hello' });
  expect(await tallyInTurn(11, send)).toEqual({ 202: 10, 429: 1 });
  expect(await shop.mailTo('shop@example.com')).toHaveLength(10);
});

it('stops guesses at the current password', async () => {
  const client = await signInCustomer(shop.http);
  const { customer } = (await shop.signIn(CUSTOMER.email, CUSTOMER.password)).body;
  const guess = () => client.put(`${customer}/password`, { currentPassword: 'wrong', ...NEW_PASSWORD });
  expect(await tallyInTurn(11, guess)).toEqual({ 422: 10, 429: 1 });
});

it('stops a client who uses registration to learn who has an account', async () => {
  expect(await tallyInTurn(31, () => shop.register(CUSTOMER.email))).toEqual({ 422: 30, 429: 1 });
  expect((await shop.register('free@example.com')).status).toBe(429);
});

it('lets an account send five verification mails an hour, to whichever addresses', async () => {
  const { client, iri } = await shop.newAccount();
  expect(await tallyInTurn(6, (index) => client.put(iri, { email: `b${index}@example.com` }))).toEqual({
    200: 5,
    429: 1,
  });
  expect((await client.get(iri)).body.email).toBe('b4@example.com');
});
