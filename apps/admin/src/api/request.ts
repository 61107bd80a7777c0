import { ApiFailure } from '#lib/client';
import { accessToken, renew } from '../sign-in/session.js';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** A refusal, with its violations where react-admin's forms look for them. */
export class Refusal extends ApiFailure {
  readonly body = {
    errors: Object.fromEntries(
      this.violations
        .filter(({ propertyPath }) => propertyPath)
        .map(({ propertyPath, message }) => [propertyPath.replace(/\[([^\]]*)\]/g, '.$1'), message]),
    ),
  };
}

/** Calls the API as the administrator who is signed in. Text and forms are sent as they are, anything else as JSON. */
export async function request<Answer = unknown>(method: Method, url: string, body?: unknown): Promise<Answer> {
  const isForm = body instanceof FormData;
  const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/ld+json';
  const send = (token?: string): Promise<Response> =>
    fetch(url, {
      method,
      body: isForm || typeof body === 'string' ? body : JSON.stringify(body),
      headers: {
        accept: 'application/ld+json',
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body !== undefined && !isForm && { 'content-type': type }),
      },
    });

  const token = await accessToken();
  let response = await send(token);
  if (response.status === 401 && token) {
    await renew(token);
    response = await send(await accessToken());
  }
  const answer: unknown = await response.json().catch(() => undefined);
  if (!response.ok) throw new Refusal(response, answer);
  return answer as Answer;
}
