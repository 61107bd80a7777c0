import { decodeJwt } from 'jose/jwt/decode';
import { ApiFailure } from '#lib/client';
import { ADMIN } from '../api/paths.js';

interface Tokens {
  token: string;
  refreshToken: string;
}

interface Session extends Tokens {
  name: string;
  /** By this machine's clock, which need not agree with the server's. */
  renewAt: number;
}

const KEY = 'cartwright.admin.session';
const listeners = new Set<() => void>();
let renewal: Promise<void> | undefined;

/** Every tab reads the same session. */
export function currentSession(): Session | null {
  return JSON.parse(localStorage.getItem(KEY) ?? 'null') as Session | null;
}

export function onSessionChange(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener('storage', listener);
  return () => {
    listeners.delete(listener);
    removeEventListener('storage', listener);
  };
}

async function keep(name: string, answer: Response): Promise<void> {
  const { token, refreshToken } = (await answer.json()) as Tokens;
  const { iat, exp } = decodeJwt<{ iat: number; exp: number }>(token);
  const renewAt = Date.now() + 0.9 * (exp - iat) * 1000;
  localStorage.setItem(KEY, JSON.stringify({ name, token, refreshToken, renewAt } satisfies Session));
  for (const listener of listeners) listener();
}

function forget(): void {
  localStorage.removeItem(KEY);
  for (const listener of listeners) listener();
}

async function post(path: string, body: object): Promise<Response> {
  const response = await fetch(`${ADMIN}/administrators/${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new ApiFailure(response, await response.json().catch(() => undefined));
  return response;
}

export async function signIn(email: string, password: string): Promise<void> {
  await keep(email, await post('token', { email, password, refresh: true }));
}

export async function signOut(): Promise<void> {
  const session = currentSession();
  // Without a connection, this browser is signed out all the same.
  if (session) await post('token/revoke', { refreshToken: session.refreshToken }).catch(() => {});
  forget();
}

/** A refresh token works once, so requests and tabs take turns, and whoever finds `stale` replaced does nothing. */
export function renew(stale: string): Promise<void> {
  const trade = async (): Promise<void> => {
    const session = currentSession();
    if (session?.token !== stale) return;
    try {
      await keep(session.name, await post('token/refresh', { refreshToken: session.refreshToken }));
    } catch (error) {
      if (!(error instanceof ApiFailure && error.status === 401)) throw error;
      forget();
    }
  };
  // Browsers offer locks only over HTTPS and on localhost.
  const inTurn = async (): Promise<void> => (isSecureContext ? navigator.locks.request(KEY, trade) : trade());
  return (renewal ??= inTurn().finally(() => (renewal = undefined)));
}

export async function accessToken(): Promise<string | undefined> {
  const session = currentSession();
  if (session && session.renewAt <= Date.now()) await renew(session.token);
  return currentSession()?.token;
}
