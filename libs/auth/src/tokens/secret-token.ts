import { createHash, randomBytes } from 'node:crypto';

const DIGEST = 'sha256:';

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** What is stored in a secret's place. Secrets are random, so a fast hash is enough. */
export const digestOf = (secret: string): string => DIGEST + createHash('sha256').update(secret).digest('base64url');

/** Accounts that were loaded from elsewhere hold their mailed tokens as they are. A digest never passes for its token. */
export const storedFormsOf = (token: string): string[] => [
  digestOf(token),
  ...(token.startsWith(DIGEST) ? [] : [token]),
];
