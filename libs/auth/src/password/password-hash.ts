import { hash, verify } from '@node-rs/argon2';

/** Argon2id with OWASP's smallest recommended cost: 19 MiB, two passes, one lane. */
export const hashPassword = (password: string): Promise<string> =>
  hash(password, { memoryCost: 19_456, timeCost: 2, parallelism: 1 });

/** Without a hash of Argon2's it is false, after the same work: the time taken does not tell who has an account. */
export const verifyPassword = (hashed: string | null | undefined, password: string): Promise<boolean> =>
  verify(hashed ?? '', password).catch(() => hashPassword(password).then(() => false));
