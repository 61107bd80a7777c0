import { installIfNeeded } from './checkout.mjs';

await installIfNeeded();
process.env.NODE_ENV ??= 'test';
const { run } = await import('jest');
await run(process.argv.slice(2));
