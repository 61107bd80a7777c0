export * from './auth.module.js';
export * from './password/password-hash.js';
export * from './sign-in/credentials.js';
export * from './sign-in/realm.js';
export * from './sign-in/sign-in.js';
export * from './tokens/access-tokens.js';
export * from './throttle/client.js';
export * from './throttle/throttle.js';
