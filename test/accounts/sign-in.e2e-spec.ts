import * as argon2 from '@node-rs/argon2';
import { ADMIN, CUSTOMER, type HttpClient, signInAdmin, succeeded } from '../support/index.js';
import { ADMIN_API, SHOP } from '../support/paths.js';
import { NEW_PASSWORD, PASSWORD, pathsOf, type ShopWithMail, startShopWithMail } from './shop-with-mail.js';

// The real functions, with their calls counted.
jest.mock('@node-rs/argon2', () => {
  const { hash, verify } = jest.requireActual('@node-rs/argon2');
  return { hash: jest.fn(hash), verify: jest.fn(verify) };
});

let shop: ShopWithMail;
let admin: HttpClient;
let count = 0;

beforeAll(async () => {
  shop = await startShopWithMail();
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

/** How often `work` runs Argon2 to its end, which is where a sign-in's time goes. */
async function hashingsOf(work: () => Promise<unknown>) {
  const functions = [jest.mocked(argon2.hash), jest.mocked(argon2.verify)];
  for (const each of functions) each.mockClear();
  await work();
  const results = await Promise.allSettled(functions.flatMap(({ mock }) => mock.results.map(({ value }) => value)));
  return results.filter(({ status }) => status === 'fulfilled').length;
}

const sections = [
  {
    name: 'a customer',
    base: `${SHOP}/customers`,
    other: `${ADMIN_API}/administrators`,
    table: 'shop_user',
    owner: 'customer',
    create: (email: string) =>
      admin.post(`${ADMIN_API}/customers`, { email, user: { plainPassword: PASSWORD, enabled: true } }),
    change: (fields: object) => ({ user: fields }),
  },
  {
    name: 'an administrator',
    base: `${ADMIN_API}/administrators`,
    other: `${SHOP}/customers`,
    table: 'admin_user',
    owner: 'adminUser',
    create: (email: string) =>
      admin.post(`${ADMIN_API}/administrators`, {
        email,
        username: email,
        plainPassword: PASSWORD,
        enabled: true,
        localeCode: 'en_US',
      }),
    change: (fields: object) => fields,
  },
];

describe.each(sections)('$name', ({ base, other, table, owner, create, change }) => {
  const signIn = (email: string, password = PASSWORD) => shop.http.post(`${base}/token`, { email, password });
  const refresh = (refreshToken: string) => shop.http.post(`${base}/token/refresh`, { refreshToken });
  const askForReset = (email: string) => shop.http.post(`${base}/reset-password`, { email });
  const reset = (token: string, body: object = NEW_PASSWORD) =>
    shop.http.patch(`${base}/reset-password/${token}`, body);

  async function newUser() {
    const email = `user${++count}@example.com`;
    const created = await succeeded(create(email));
    const open = () => succeeded(shop.http.post(`${base}/token`, { email, password: PASSWORD, refresh: true }));
    const session = await open();
    return {
      email,
      open,
      iri: session[owner] as string,
      token: session.token as string,
      refreshToken: session.refreshToken as string,
      update: (fields: object) => succeeded(admin.put(created['@id'], change(fields))),
      statusWith: async (token: string) => (await shop.http.withToken(token).get(session[owner])).status,
      async resetToken() {
        await succeeded(askForReset(email));
        return shop.tokenMailedTo(email);
      },
    };
  }

  it('pays one statement a request for being signed in', async () => {
    const { statusWith, token } = await newUser();
    await statusWith(token);
    expect(await shop.countStatements(() => statusWith(token))).toBe(2);
  });

  describe('is not given away', () => {
    it('by a failed sign-in, in the answer or in the work done', async () => {
      const [known, disabled] = [await newUser(), await newUser()];
      await disabled.update({ enabled: false });
      const outcomes = [];
      for (const [email, password] of [
        [known.email, 'wrong'],
        ['nobody@example.com', PASSWORD],
        [disabled.email, PASSWORD],
      ]) {
        const { status, text } = await signIn(email, password);
        const statements = await shop.statementsOf(() => signIn(email, password));
        outcomes.push({ status, text, statements, hashings: await hashingsOf(() => signIn(email, password)) });
      }
      expect(outcomes[0]).toMatchObject({ status: 401, hashings: 1 });
      expect(outcomes).toEqual([outcomes[0], outcomes[0], outcomes[0]]);
    });

    it('by asking for a reset', async () => {
      const { email } = await newUser();
      const outcomes = [];
      for (const address of [email, 'nobody@example.com']) {
        const { status, text } = await askForReset(address);
        outcomes.push({ status, text, statements: await shop.statementsOf(() => askForReset(address)) });
      }
      expect(outcomes[0].status).toBe(202);
      expect(outcomes[1]).toEqual(outcomes[0]);
      expect(await shop.mailTo(email)).toHaveLength(2);
      expect(await shop.mailTo('nobody@example.com')).toEqual([]);
    });
  });

  describe('has a reset token that', () => {
    it('works once, also when it is sent five times at once', async () => {
      const user = await newUser();
      const token = await user.resetToken();
      const answers = await Promise.all(Array.from({ length: 5 }, () => reset(token)));
      expect(answers.map(({ status }) => status).sort()).toEqual([202, 422, 422, 422, 422]);
      expect((await signIn(user.email)).status).toBe(401);
      expect((await signIn(user.email, NEW_PASSWORD.newPassword)).status).toBe(200);
    });

    it('expires after a day', async () => {
      const user = await newUser();
      const token = await user.resetToken();
      await shop.database.query(`update ${table} set password_requested_at = now() - interval '24 hours 1 second'`);
      expect((await reset(token)).status).toBe(422);
      expect((await signIn(user.email)).status).toBe(200);
    });

    it('ends with a newer token or a new password, and is not valid in the other section', async () => {
      const user = await newUser();
      const [older, newer] = [await user.resetToken(), await user.resetToken()];
      expect((await reset(older)).status).toBe(422);
      expect((await shop.http.patch(`${other}/reset-password/${newer}`, NEW_PASSWORD)).status).toBe(422);
      await user.update({ plainPassword: 'set-by-an-administrator' });
      expect((await reset(newer)).status).toBe(422);
    });

    it('is not spent by a password that is refused', async () => {
      const token = await (await newUser()).resetToken();
      expect(pathsOf(await reset(token, { newPassword: 'short', confirmNewPassword: 'short' }))).toEqual([
        'newPassword',
      ]);
      expect(pathsOf(await reset(token, { ...NEW_PASSWORD, confirmNewPassword: 'other' }))).toEqual(['newPassword']);
      expect((await reset(token)).status).toBe(202);
    });
  });

  describe('loses every token', () => {
    type User = Awaited<ReturnType<typeof newUser>>;
    it.each<[string, (user: User) => Promise<unknown>]>([
      ['to a password reset', async (user) => succeeded(reset(await user.resetToken()))],
      ['to a password that an administrator sets', (user) => user.update({ plainPassword: 'set-by-an-administrator' })],
      [
        'for good by being disabled',
        (user) => user.update({ enabled: false }).then(() => user.update({ enabled: true })),
      ],
    ])('%s', async (_, event) => {
      const user = await newUser();
      const plain = (await succeeded(signIn(user.email))).token;
      await user.update({ enabled: true });
      expect(await user.statusWith(plain)).toBe(200);
      await event(user);
      expect([await user.statusWith(plain), await user.statusWith(user.token)]).toEqual([401, 401]);
      expect((await refresh(user.refreshToken)).status).toBe(401);
    });
  });

  describe('gets a refresh token', () => {
    it('only by asking', async () => {
      expect(Object.keys((await signIn((await newUser()).email)).body)).toEqual(['token', owner]);
    });

    it('that is traded for new tokens', async () => {
      const user = await newUser();
      const next = await succeeded(refresh(user.refreshToken));
      expect(next[owner]).toBe(user.iri);
      expect(next.refreshToken).not.toBe(user.refreshToken);
      expect(await user.statusWith(next.token)).toBe(200);
      expect((await refresh(next.refreshToken)).status).toBe(200);
    });

    it('whose second use ends its family, and no other', async () => {
      const user = await newUser();
      const otherDevice = await user.open();
      const next = await succeeded(refresh(user.refreshToken));
      expect((await refresh(user.refreshToken)).status).toBe(401);
      expect((await refresh(next.refreshToken)).status).toBe(401);
      expect(await user.statusWith(next.token)).toBe(401);
      expect((await refresh(otherDevice.refreshToken)).status).toBe(200);
    });

    it('that only one of several requests at once can use', async () => {
      const { refreshToken } = await newUser();
      const answers = await Promise.all(Array.from({ length: 4 }, () => refresh(refreshToken)));
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401]);
    });

    it('that signing out ends', async () => {
      const { refreshToken, token, statusWith } = await newUser();
      expect((await shop.http.post(`${base}/token/revoke`, { refreshToken })).status).toBe(204);
      expect([(await refresh(refreshToken)).status, await statusWith(token)]).toEqual([401, 401]);
    });

    it('that is no access token, is bound to its section, and expires', async () => {
      const { refreshToken, token, statusWith } = await newUser();
      expect(await statusWith(refreshToken)).toBe(401);
      expect((await refresh(token)).status).toBe(401);
      expect((await shop.http.post(`${other}/token/refresh`, { refreshToken })).status).toBe(401);
      await shop.database.query('update session set expires_at = now()');
      expect((await refresh(refreshToken)).status).toBe(401);
    });
  });
});

describe('an access token', () => {
  it("is bound to its section, even for a customer with an administrator's address and id", async () => {
    const { client } = await shop.newAccount(ADMIN.email);
    const first = await succeeded(shop.signIn(CUSTOMER.email, CUSTOMER.password));
    expect((await client.get(`${ADMIN_API}/customers`)).status).toBe(401);
    expect((await shop.http.withToken(first.token).get(`${ADMIN_API}/customers`)).status).toBe(401);
    expect((await admin.get(`${SHOP}/addresses`)).status).toBe(401);
  });

  it('does not pass to a later account with the same address', async () => {
    const { client, email, iri, adminIri } = await shop.newAccount();
    await succeeded(admin.delete(`${adminIri}/user`));
    await shop.newAccount(email);
    expect((await client.get(iri)).status).toBe(401);
  });

  it('expires after an hour', async () => {
    const { client, iri } = await shop.newAccount();
    await succeeded(client.get(iri));
    const clock = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_601_000);
    const { status } = await client.get(iri).finally(() => clock.mockRestore());
    expect(status).toBe(401);
  });
});

describe("changing one's password", () => {
  const body = { currentPassword: PASSWORD, ...NEW_PASSWORD };

  it('needs the current one, and ends all tokens', async () => {
    const { client, email, iri } = await shop.newAccount();
    const resetToken = await shop.resetTokenFor(email);
    expect(pathsOf(await client.put(`${iri}/password`, { ...body, currentPassword: 'wrong' }))).toEqual([
      'currentPassword',
    ]);
    expect((await client.put(`${iri}/password`, body)).status).toBe(204);
    expect((await client.get(iri)).status).toBe(401);
    expect((await shop.http.patch(`${SHOP}/customers/reset-password/${resetToken}`, NEW_PASSWORD)).status).toBe(422);
    expect((await shop.signIn(email, body.newPassword)).status).toBe(200);
  });

  it("is not found at another customer's address", async () => {
    const [mine, theirs] = [await shop.newAccount(), await shop.newAccount()];
    expect((await mine.client.put(`${theirs.iri}/password`, body)).status).toBe(404);
    expect([(await shop.signIn(mine.email)).status, (await shop.signIn(theirs.email)).status]).toEqual([200, 200]);
  });

  it('is not undone by profile updates at the same moment', async () => {
    const { client, email, iri, adminIri } = await shop.newAccount();
    const updates = Array.from({ length: 8 }, (_, index) => admin.put(adminIri, { phoneNumber: String(index) }));
    await Promise.all([client.put(`${iri}/password`, body), ...updates].map(succeeded));
    expect((await shop.signIn(email, body.newPassword)).status).toBe(200);
  });
});
