// One PostgreSQL serves the whole run. It starts when a test first asks, so a run of pure unit tests never waits for it.
const { fork } = require('node:child_process');
const { once } = require('node:events');
const { mkdtempSync, rmSync } = require('node:fs');
const { createServer } = require('node:net');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');

module.exports = async function globalSetup() {
  let keeper, exited, answer;

  function startKeeper() {
    const execArgv = ['--import', pathToFileURL(join(__dirname, '../../scripts/from-source.mjs')).href];
    keeper = fork(join(__dirname, 'template-keeper.ts'), { execArgv });
    exited = once(keeper, 'exit');
    const failure = exited.then(() => [{ error: 'The test database did not start; its error is printed above.' }]);
    return Promise.race([once(keeper, 'message'), failure]).then(([message]) => JSON.stringify(message));
  }

  const folder = mkdtempSync(join(tmpdir(), 'cartwright-jest-'));
  const address = join(process.platform === 'win32' ? '\\\\?\\pipe' : '', folder, 'database');
  const desk = createServer(async (socket) => socket.on('error', () => {}).end(await (answer ??= startKeeper())));
  await once(desk.listen(address), 'listening');
  process.env.CARTWRIGHT_TEST_DATABASE_SOCKET = address;

  globalThis.stopTestDatabase = async () => {
    desk.close();
    if (keeper?.connected) keeper.disconnect();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  };
};
