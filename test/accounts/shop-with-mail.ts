import type { FixtureGraph } from '#lib/imports';
import type { Environment } from '#lib/settings';
import { shopWith, startApp, succeeded } from '../support/index.js';
import { ADMIN_API, SHOP } from '../support/paths.js';
import { startSmtp } from '../support/smtp.mjs';

export const PASSWORD = 'a-long-password';
export const NEW_PASSWORD = { newPassword: 'another-password', confirmNewPassword: 'another-password' };

export const pathsOf = ({ body }: { body: { violations?: { propertyPath: string }[] } }) =>
  body.violations?.map(({ propertyPath }) => propertyPath);

export type ShopWithMail = Awaited<ReturnType<typeof startShopWithMail>>;

/** The test shop, where an account works before it is verified, sending to an SMTP server on loopback. */
export async function startShopWithMail({ env, more = {} }: { env?: Environment; more?: FixtureGraph } = {}) {
  const smtp = await startSmtp();
  const app = await startApp({ env: { SMTP_URL: smtp.url, CARTWRIGHT_THROTTLING: 'false', ...env } });
  await app.load(shopWith({ ...more, Channel: { web: { accountVerificationRequired: false }, ...more.Channel } }));
  const { http } = app;
  let accounts = 0;

  /** Takes what has arrived for this address since the last call. */
  async function mailTo(address: string) {
    await app.jobs.drain();
    const found = smtp.received.filter(({ to }) => to.join() === address);
    for (const mail of found) smtp.received.splice(smtp.received.indexOf(mail), 1);
    return found.map((mail) => ({ ...mail, token: /[\w-]{43}$/m.exec(mail.body)?.[0] }));
  }

  async function tokenMailedTo(address: string) {
    const tokens = (await mailTo(address)).flatMap(({ token }) => token ?? []);
    if (tokens.length !== 1) throw new Error(`${address} was sent ${tokens.length} tokens.`);
    return tokens[0];
  }

  const register = (email: string, fields: object = {}, client = http) =>
    client.post(`${SHOP}/customers`, { firstName: 'New', lastName: 'Customer', email, password: PASSWORD, ...fields });

  const signIn = (email: string, password = PASSWORD, fields: object = {}) =>
    http.post(`${SHOP}/customers/token`, { email, password, ...fields });

  /** Registered and signed in, but not verified. */
  async function newAccount(email = `account${++accounts}@example.com`) {
    await succeeded(register(email));
    const verificationToken = await tokenMailedTo(email);
    const { token, customer, refreshToken } = await succeeded(signIn(email, PASSWORD, { refresh: true }));
    const iri: string = customer;
    return {
      email,
      iri,
      adminIri: iri.replace(SHOP, ADMIN_API),
      client: http.withToken(token),
      refreshToken,
      verificationToken,
    };
  }

  async function resetTokenFor(email: string) {
    await succeeded(http.post(`${SHOP}/customers/reset-password`, { email }));
    return tokenMailedTo(email);
  }

  return {
    ...app,
    mailTo,
    tokenMailedTo,
    register,
    signIn,
    newAccount,
    resetTokenFor,
    verify: (token: string) => http.patch(`${SHOP}/customers/verify/${token}`, {}),
    async close() {
      await app.close();
      await smtp.close();
    },
  };
}
