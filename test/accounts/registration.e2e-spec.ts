import { ADDRESS, checkOut, CUSTOMER, type HttpClient, signInAdmin, succeeded } from '../support/index.js';
import { ADMIN_API, SHOP } from '../support/paths.js';
import { NEW_PASSWORD, PASSWORD, pathsOf, type ShopWithMail, startShopWithMail } from './shop-with-mail.js';

let shop: ShopWithMail;
let admin: HttpClient;
let strict: HttpClient;

beforeAll(async () => {
  const channel = {
    code: 'STRICT',
    name: 'Strict shop',
    hostname: 'strict.test',
    accountVerificationRequired: true,
    baseCurrency: '@usd',
    defaultLocale: '@english',
    taxCalculationStrategy: 'order_items_based',
  };
  shop = await startShopWithMail({
    env: { CARTWRIGHT_STOREFRONT_URL: 'https://store.test' },
    more: { Channel: { strict: channel }, CustomerGroup: { trade: { code: 'TRADE', name: 'Trade' } } },
  });
  admin = await signInAdmin(shop.http);
  strict = shop.http.with({ host: 'strict.test' });
});
afterAll(() => shop.close());

const totalOf = async (client: HttpClient, url: string) => (await succeeded(client.get(url)))['hydra:totalItems'];
const ordersOf = (client: HttpClient) => totalOf(client, `${SHOP}/orders`);
const customerWith = async (email: string) =>
  (await succeeded(admin.get(`${ADMIN_API}/customers?email=${email}`)))['hydra:member'][0];

async function guestOrder(email: string) {
  const order = await checkOut(shop.http, { KETTLE: 1 }, { email });
  await shop.mailTo(email);
  return order;
}

describe('registration', () => {
  it('gives an account that works at once, whatever the case of its address', async () => {
    expect((await shop.register('First@example.com', { subscribedToNewsletter: true })).status).toBe(204);
    const { token, customer } = await succeeded(shop.signIn('fIRST@example.com'));
    expect((await shop.http.withToken(token).get(customer)).body).toMatchObject({
      email: 'First@example.com',
      fullName: 'New Customer',
      subscribedToNewsletter: true,
      user: { verified: false },
    });
    const mail = await shop.mailTo('First@example.com');
    expect(mail).toHaveLength(1);
    expect(mail[0].head).toContain('Subject: Test shop: Welcome');
    expect(mail[0].body).toContain(`https://store.test/verify/${mail[0].token}`);
  });

  it('stores the password as an Argon2id hash, and no token that could be used', async () => {
    const { email, verificationToken } = await shop.newAccount();
    const [row] = await shop.database.query<{ password: string; token: string }>(
      'select password, email_verification_token as token from shop_user where username = $1',
      [email],
    );
    expect(row.password).toMatch(/^\$argon2id\$/);
    expect(row.token).not.toContain(verificationToken);
    expect((await shop.verify(row.token)).status).toBe(422);
  });

  it.each([
    [{ password: '7 chars' }, ['password']],
    [{ password: 'x'.repeat(255) }, ['password']],
    [{ email: CUSTOMER.email.toUpperCase(), password: 'short' }, ['email', 'password']],
    [{ email: 'a@example.com\r\nBcc: b@example.com', firstName: '' }, ['firstName', 'email']],
  ])('refuses %j and stores nothing', async (fields, paths) => {
    expect(pathsOf(await shop.register('refused@example.com', fields))).toEqual(paths);
    expect(await customerWith('refused@')).toBeUndefined();
    expect(await shop.mailTo('refused@example.com')).toEqual([]);
  });

  it('makes one account and one mail of five requests at once', async () => {
    const answers = await Promise.all(Array.from({ length: 5 }, () => shop.register('race@example.com')));
    expect(answers.map(({ status }) => status).sort()).toEqual([204, 422, 422, 422, 422]);
    expect(await shop.mailTo('race@example.com')).toHaveLength(1);
  });

  it('repeats nothing that was typed in its mail', async () => {
    await succeeded(shop.register('quiet@example.com', { firstName: 'Visit spam.test\r\nBcc: x@example.com' }));
    const [{ head, body }] = await shop.mailTo('quiet@example.com');
    expect(head + body).not.toMatch(/spam|bcc/i);
  });
});

describe('verification', () => {
  it('comes before the first sign-in where the channel requires it', async () => {
    await succeeded(shop.register('strict@example.com', {}, strict));
    expect((await shop.signIn('strict@example.com')).status).toBe(401);
    const token = await shop.tokenMailedTo('strict@example.com');
    expect((await shop.verify(token)).status).toBe(202);
    expect((await shop.signIn('strict@example.com')).status).toBe(200);
    expect((await shop.verify(token)).status).toBe(422);
  });

  it('can be had through a password reset when the mail is lost', async () => {
    await succeeded(shop.register('lost@example.com', {}, strict));
    await shop.mailTo('lost@example.com');
    await succeeded(
      shop.http.patch(`${SHOP}/customers/reset-password/${await shop.resetTokenFor('lost@example.com')}`, NEW_PASSWORD),
    );
    expect((await customerWith('lost@')).user).toMatchObject({ enabled: true, verified: true });
  });

  it('takes only the newest token, and is not sent again once done', async () => {
    const { client, email, verificationToken } = await shop.newAccount();
    await succeeded(client.post(`${SHOP}/customers/verify`, {}));
    expect((await shop.verify(verificationToken)).status).toBe(422);
    expect((await shop.verify(await shop.tokenMailedTo(email))).status).toBe(202);
    expect((await client.post(`${SHOP}/customers/verify`, {})).status).toBe(422);
  });

  it('does not enable an account that an administrator has disabled, nor does a reset', async () => {
    const { adminIri, verificationToken } = await shop.newAccount();
    await succeeded(admin.put(adminIri, { user: { enabled: false } }));
    await succeeded(admin.put(adminIri, { email: 'banned@example.com' }));
    expect((await shop.verify(verificationToken)).status).toBe(422);
    expect(await shop.mailTo('banned@example.com')).toEqual([]);
    await succeeded(
      shop.http.patch(
        `${SHOP}/customers/reset-password/${await shop.resetTokenFor('banned@example.com')}`,
        NEW_PASSWORD,
      ),
    );
    expect((await shop.signIn('banned@example.com', NEW_PASSWORD.newPassword)).status).toBe(401);
  });
});

describe('a changed e-mail address', () => {
  it('is unverified again, signs in, and the old one is told', async () => {
    const { client, email, iri, verificationToken } = await shop.newAccount();
    await succeeded(shop.verify(verificationToken));
    await shop.mailTo(email);
    expect((await client.put(iri, { email: 'moved@example.com' })).body.user.verified).toBe(false);
    expect(await shop.mailTo(email)).toMatchObject([{ head: expect.stringContaining('address was changed') }]);
    expect((await shop.signIn(email)).status).toBe(401);
    expect((await shop.signIn('moved@example.com')).status).toBe(200);
    await succeeded(shop.verify(await shop.tokenMailedTo('moved@example.com')));
    expect((await client.get(iri)).body.user.verified).toBe(true);
  });

  it('voids the tokens that were mailed to the old one', async () => {
    const { client, email, iri, verificationToken } = await shop.newAccount();
    const resetToken = await shop.resetTokenFor(email);
    await succeeded(client.put(iri, { email: 'voided@example.com' }));
    expect((await shop.verify(verificationToken)).status).toBe(422);
    expect((await shop.http.patch(`${SHOP}/customers/reset-password/${resetToken}`, NEW_PASSWORD)).status).toBe(422);
    expect(await customerWith(email)).toBeUndefined();
  });

  it('is no change if only its case differs, and is refused if another customer has it', async () => {
    const { client, email, iri, verificationToken } = await shop.newAccount();
    await succeeded(shop.verify(verificationToken));
    expect((await client.put(iri, { email: email.toUpperCase() })).body.user.verified).toBe(true);
    expect(pathsOf(await client.put(iri, { email: CUSTOMER.email.toUpperCase() }))).toEqual(['email']);
  });

  it('stays verified only if the administrator who changes it says so', async () => {
    const { adminIri } = await shop.newAccount();
    const vouched = await admin.put(adminIri, { email: 'vouched@example.com', user: { verified: true } });
    expect(vouched.body.user.verified).toBe(true);
    expect((await admin.put(adminIri, { email: 'unvouched@example.com' })).body.user.verified).toBe(false);
  });
});

describe('what the shop knew under an address before its account', () => {
  /** A customer without an account, who has a profile, an address and an order. */
  async function knownGuest(email: string) {
    const { client, adminIri } = await shop.newAccount(email);
    await checkOut(client, { KETTLE: 1 }, { email });
    await succeeded(
      admin.put(adminIri, { phoneNumber: '0123', gender: 'f', group: `${ADMIN_API}/customer-groups/TRADE` }),
    );
    await succeeded(admin.delete(`${adminIri}/user`));
    await guestOrder(email);
    return adminIri;
  }
  const profile = { phoneNumber: '0123', gender: 'f', group: `${ADMIN_API}/customer-groups/TRADE` };

  it('joins the account only once the address is verified', async () => {
    const guestIri = await knownGuest('known@example.com');
    const { client, iri, adminIri, verificationToken } = await shop.newAccount('known@example.com');
    expect(adminIri).toBe(guestIri);
    expect((await client.get(iri)).body).toMatchObject({ phoneNumber: null, gender: 'u', defaultAddress: null });
    expect([await ordersOf(client), await totalOf(client, `${SHOP}/addresses`)]).toEqual([0, 0]);

    await succeeded(client.put(iri, { phoneNumber: '0999' }));
    await succeeded(shop.verify(verificationToken));
    expect((await admin.get(adminIri)).body).toMatchObject({ ...profile, phoneNumber: '0999' });
    expect(await ordersOf(client)).toBe(2);
    expect((await client.get(`${SHOP}/addresses`)).body['hydra:member']).toMatchObject([ADDRESS]);
  });

  it('stays with that address when the account moves on and verifies another', async () => {
    await knownGuest('left@example.com');
    const { client, iri, adminIri } = await shop.newAccount('left@example.com');
    await guestOrder('left@example.com');
    await succeeded(client.put(iri, { email: 'elsewhere@example.com' }));
    await succeeded(shop.verify(await shop.tokenMailedTo('elsewhere@example.com')));
    expect([await ordersOf(client), await totalOf(client, `${SHOP}/addresses`)]).toEqual([0, 0]);
    expect((await admin.get(adminIri)).body).toMatchObject({ phoneNumber: null, group: null });
    expect(await customerWith('left@')).toMatchObject({ ...profile, user: null });

    const owner = await shop.newAccount('left@example.com');
    await succeeded(shop.verify(owner.verificationToken));
    expect([await ordersOf(owner.client), await totalOf(owner.client, `${SHOP}/addresses`)]).toEqual([3, 1]);
  });

  it('follows the account once it was verified, even past a mistyped address', async () => {
    await guestOrder('mine@example.com');
    const { client, iri, verificationToken } = await shop.newAccount('mine@example.com');
    await succeeded(shop.verify(verificationToken));
    await succeeded(client.put(iri, { email: 'typo@example.com' }));
    const strangers = await guestOrder('typo@example.com');
    await succeeded(client.put(iri, { email: 'right@example.com' }));
    await succeeded(shop.verify(await shop.tokenMailedTo('right@example.com')));
    const orders = (await succeeded(client.get(`${SHOP}/orders`)))['hydra:member'];
    expect(orders).toHaveLength(1);
    expect(orders[0].tokenValue).not.toBe(strangers.tokenValue);
  });

  it('returns to the customer when the unverified account is deleted', async () => {
    await knownGuest('back@example.com');
    const { adminIri } = await shop.newAccount('back@example.com');
    await succeeded(admin.delete(`${adminIri}/user`));
    expect((await admin.get(adminIri)).body).toMatchObject({ ...profile, user: null });
    expect((await admin.delete(`${adminIri}/user`)).status).toBe(404);
  });
});

describe('an administrator', () => {
  it('gives a guest an account, under the same rule for passwords', async () => {
    const guest = await succeeded(admin.post(`${ADMIN_API}/customers`, { email: 'invited@example.com' }));
    expect(pathsOf(await admin.put(guest['@id'], { user: { plainPassword: 'short' } }))).toEqual([
      'user.plainPassword',
    ]);
    await succeeded(admin.put(guest['@id'], { user: { plainPassword: PASSWORD, enabled: true } }));
    expect((await shop.signIn('invited@example.com')).status).toBe(200);
    await succeeded(admin.put(guest['@id'], { user: null }));
    expect((await shop.signIn('invited@example.com')).status).toBe(401);
  });

  it('cannot delete a customer group that has members', async () => {
    await succeeded(
      admin.post(`${ADMIN_API}/customers`, {
        email: 'member@example.com',
        group: `${ADMIN_API}/customer-groups/TRADE`,
      }),
    );
    expect((await admin.delete(`${ADMIN_API}/customer-groups/TRADE`)).status).toBe(422);
  });
});

describe('a contact message', () => {
  it("reaches the channel's address as plain text, with the sender to reply to", async () => {
    const message = '<b>Hello</b>\r\nBcc: other@example.com';
    expect((await shop.http.post(`${SHOP}/contact`, { email: 'asker@example.com', message })).status).toBe(202);
    const [{ head, body }] = await shop.mailTo('shop@example.com');
    expect(head).toContain('Reply-To: asker@example.com');
    expect(head).toContain('Content-Type: text/plain');
    expect(body).toBe('<b>Hello</b>\nBcc: other@example.com\n');
    expect(await shop.mailTo('other@example.com')).toEqual([]);
  });

  it('comes from the signed-in customer unless it names another', async () => {
    const { client, email } = await shop.newAccount();
    await succeeded(client.post(`${SHOP}/contact`, { message: 'Hello' }));
    expect((await shop.mailTo('shop@example.com'))[0].head).toContain(`Reply-To: ${email}`);
  });

  it('is refused without a sender, a text or anywhere to go', async () => {
    expect(pathsOf(await shop.http.post(`${SHOP}/contact`, { message: ' ' }))).toEqual(['email', 'message']);
    expect((await strict.post(`${SHOP}/contact`, { email: 'a@example.com', message: 'Hello' })).status).toBe(422);
  });
});
