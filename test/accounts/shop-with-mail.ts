import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import type { FixtureGraph } from '#lib/imports';
import type { Environment } from '#lib/platform';
import { shopWith, startApp, succeeded } from '../support/index.js';

export const SHOP = '/api/v2/shop';
export const BACK = '/api/v2/admin';
export const PASSWORD = 'a-long-password';
export const NEW_PASSWORD = { newPassword: 'another-password', confirmNewPassword: 'another-password' };

export const pathsOf = ({ body }: { body: { violations?: { propertyPath: string }[] } }) =>
  body.violations?.map(({ propertyPath }) => propertyPath);

export type ShopWithMail = Awaited<ReturnType<typeof startShopWithMail>>;

/** The test shop, where an account works before it is verified, sending to an SMTP server on loopback. */
export async function startShopWithMail({ env, more = {} }: { env?: Environment; more?: FixtureGraph } = {}) {
  const received: { to: string; head: string; body: string; token: string | undefined }[] = [];
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onData(stream, { envelope }, done) {
      const [head, ...parts] = (await text(stream)).split('\r\n\r\n');
      const body = parts.join('\n\n').replaceAll('=\r\n', '').replaceAll('\r\n', '\n');
      const to = envelope.rcptTo.map(({ address }) => address).join();
      received.push({ to, head, body, token: /[\w-]{43}$/m.exec(body)?.[0] });
      done();
    },
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  const SMTP_URL = `smtp://127.0.0.1:${(smtp.server.address() as AddressInfo).port}`;
  const app = await startApp({ env: { SMTP_URL, CARTWRIGHT_THROTTLING: 'false', ...env } });
  await app.load(shopWith({ ...more, Channel: { web: { accountVerificationRequired: false }, ...more.Channel } }));
  const { http } = app;
  let accounts = 0;

  /** Takes what has arrived for this address since the last call. */
  async function mailTo(address: string) {
    await app.jobs.drain();
    const found = received.filter(({ to }) => to === address);
    for (const mail of found) received.splice(received.indexOf(mail), 1);
    return found;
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
      adminIri: iri.replace(SHOP, BACK),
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
      await new Promise<void>((resolve) => smtp.close(resolve));
    },
  };
}
