import { hash } from 'node:crypto';

/** The hash only tells versions of one URL's body apart, so the quickest that Node has will do. */
export const etagOf = (body: Buffer): string => `"${hash('sha1', body, 'base64url')}"`;

/** The weak comparison of `If-None-Match`: a proxy that compresses a body marks its tag as weak. */
export function isAmong(etag: string, ifNoneMatch: string | undefined): boolean {
  if (ifNoneMatch === undefined) return false;
  return ifNoneMatch === '*' || ifNoneMatch.split(',').some((each) => each.trim().replace(/^W\//, '') === etag);
}
