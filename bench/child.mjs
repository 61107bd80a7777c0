import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { interruption } from './interruption.mjs';

const HOST = '127.0.0.1';
const START_TIMEOUT_MS = 180_000;
const STOP_TIMEOUT_MS = 5_000;

/** Whatever a child prints goes to stderr, which leaves stdout to the results. */
function launch(command, args, { cwd, env }) {
  interruption.throwIfAborted();
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 2, 2] });
  const ended = new Promise((resolve) => {
    child.once('error', (error) => resolve(error.message));
    child.once('exit', (code, signal) => resolve(signal ?? code));
  });
  async function stop() {
    child.kill('SIGTERM');
    const timer = setTimeout(() => child.kill('SIGKILL'), STOP_TIMEOUT_MS);
    await ended;
    clearTimeout(timer);
  }
  interruption.addEventListener('abort', stop);
  ended.then(() => interruption.removeEventListener('abort', stop));
  return { pid: child.pid, ended, stop };
}

/** Runs a command to its end, and throws if it fails. */
export async function runCommand(command, args, options = {}) {
  const outcome = await launch(command, args, options).ended;
  if (outcome !== 0) throw new Error(`"${command} ${args.join(' ')}" failed (${outcome})`);
}

/**
 * Runs Node with `HOST` and `PORT` set to a free loopback port, and waits until it listens there.
 *
 * @returns {Promise<import('./target.mjs').Server>}
 */
export async function startServer(args, { cwd, env }) {
  const port = await freePort();
  const { pid, ended, stop } = launch(process.execPath, args, {
    cwd,
    env: { ...env, NODE_ENV: 'production', HOST, PORT: String(port) },
  });
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (!(await listens(port))) {
    const outcome = await Promise.race([ended, sleep(100)]);
    if (outcome === undefined && Date.now() < deadline) continue;
    await stop();
    throw new Error(`"node ${args.join(' ')}" did not start to listen (${outcome ?? 'timed out'})`);
  }
  return { pid, origin: `http://${HOST}:${port}`, stop };
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function listens(port) {
  const socket = connect(port, HOST);
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
