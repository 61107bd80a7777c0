// The `cartwright` command in a clone. It runs in this process, so signals reach it.
import { buildIfStale, installIfNeeded } from './checkout.mjs';

await installIfNeeded();
await buildIfStale();
await import('../dist/apps/server/src/main.js');
