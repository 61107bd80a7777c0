import { installIfNeeded } from './checkout.mjs';

await installIfNeeded();
process.env.NODE_ENV ??= 'test';
// For the workers: each file starts an application, and a larger young generation saves a seventh of the CPU.
process.execArgv.push('--min-semi-space-size=64', '--max-semi-space-size=64');
const { run } = await import('jest');
await run(process.argv.slice(2));
