import { installIfNeeded } from './checkout.mjs';

await installIfNeeded();
process.env.NODE_ENV ??= 'test';
const { default: jest } = await import('jest');
await jest.run(process.argv.slice(2));
