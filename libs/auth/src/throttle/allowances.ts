const MINUTES = 60;
const HOUR = 3600;

/** How often each action may happen under one key, within a window that opens at the first time. */
export const ALLOWANCES = {
  /** Wrong passwords for one account from one client. A stranger who uses it up does not lock the owner out. */
  'sign-in': { times: 10, seconds: 15 * MINUTES },
  'sign-in-by-client': { times: 100, seconds: 15 * MINUTES },
  'sign-in-to-account': { times: 100, seconds: HOUR },
  'password-change': { times: 10, seconds: 15 * MINUTES },
  'reset-by-client': { times: 30, seconds: HOUR },
  'reset-of-account': { times: 5, seconds: HOUR },
  'taken-email': { times: 30, seconds: HOUR },
  verification: { times: 5, seconds: HOUR },
  contact: { times: 10, seconds: HOUR },
  review: { times: 10, seconds: HOUR },
} as const;

export type ThrottledAction = keyof typeof ALLOWANCES;
