// A process that uses the embedded PostgreSQL of CARTWRIGHT_DATA_DIR: it prints the URL, and leaves on SIGTERM.
import { once } from 'node:events';
import { DatabaseServer } from '#lib/platform';
import { loadSettings } from '#lib/settings';

const server = new DatabaseServer(loadSettings(process.env));
const asked = once(process, 'SIGTERM');
const keepAlive = setInterval(() => {}, 60_000);
console.log(await server.url());
await asked;
await server.release();
clearInterval(keepAlive);
