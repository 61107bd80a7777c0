import { hash, verify } from '@node-rs/argon2';

/** Argon2id with OWASP's smallest recommended cost: 19 MiB, two passes, one lane. */
export const hashPassword = (password: string): Promise<string> =>
  hash(password, { memoryCost: 19_456, timeCost: 2, parallelism: 1 });

/** False also for a hash that is not Argon2's. */
export const verifyPassword = (hashed: string, password: string): Promise<boolean> =>
  verify(hashed, password).catch(() => false);
