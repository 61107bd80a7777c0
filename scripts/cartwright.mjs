// The `cartwright` command in a clone. It runs in this process, so signals reach it.
import './ensure-built.mjs';

await import('../dist/apps/server/src/main.js');
