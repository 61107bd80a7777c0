export * from './password/password-hash.js';
