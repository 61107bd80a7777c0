// Uses the package as a shop would: installed in an empty folder, from a tarball of the build in dist/.
// With --git it is installed from this repository's HEAD instead, which builds it and takes minutes.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const root = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'cartwright-package-'));
// Under root, PostgreSQL runs as another user, who has to get to its data.
chmodSync(scratch, 0o711);
const inherited = Object.entries(process.env).filter(([name]) => !/^(CARTWRIGHT_|DATABASE_URL$|HOST$)/.test(name));
const env = { ...Object.fromEntries(inherited), PORT: '0', SCARF_ANALYTICS: 'false' };

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], maxBuffer: 2 ** 26 });
const bin = (folder, name) => join(folder, 'node_modules/.bin', name);
const cartwright = (folder, ...args) => run(folder, bin(folder, 'cartwright'), ...args);
const install = (folder, ...what) =>
  run(folder, 'npm', 'install', ...what, '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error');

async function step(title, work) {
  const began = Date.now();
  await work();
  console.log(`ok  ${title} (${Math.round((Date.now() - began) / 1000)} s)`);
}

/** Gives `work` a function that calls the shop API of `cartwright serve --demo`. */
async function serving(cwd, work) {
  const server = spawn(bin(cwd, 'cartwright'), ['serve', '--demo'], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  try {
    const origin = await new Promise((resolve, reject) => {
      createInterface(server.stdout).on('line', (line) => line.includes('ready at') && resolve(line.split(' ').at(-1)));
      ended.then(() => reject(new Error('The server ended before it was ready.')));
    });
    await work(async (method, path, body) => {
      const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/ld+json';
      const init = { method, headers: { 'content-type': type }, body: JSON.stringify(body) };
      const response = await fetch(`${origin}/api/v2/shop${path}`, init);
      assert.ok(response.ok, `${method} ${path}: ${await response.clone().text()}`);
      return response.json();
    });
  } finally {
    server.kill();
    await ended;
  }
}

async function takeOrder(call) {
  const url = `/orders/${(await call('POST', '/orders', {})).tokenValue}`;
  await call('POST', `${url}/items`, { productVariant: '/api/v2/shop/product-variants/MUG_CHALK', quantity: 2 });
  const billingAddress = {
    firstName: 'Test',
    lastName: 'Buyer',
    street: '1 Main Street',
    city: 'Boston',
    postcode: '02101',
    countryCode: 'US',
  };
  const { shipments, payments } = await call('PUT', url, { email: 'guest@example.com', billingAddress });
  await call('PATCH', `${url}/shipments/${shipments[0].id}`, { shippingMethod: shipments[0].method });
  await call('PATCH', `${url}/payments/${payments[0].id}`, { paymentMethod: payments[0].method });
  const { checkoutState, total } = await call('PATCH', `${url}/complete`, {});
  assert.deepEqual([checkoutState, total], ['completed', 3524]);
}

function packageSource() {
  if (process.argv.includes('--git'))
    return `git+${pathToFileURL(root)}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`;
  const tarball = run(root, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', scratch);
  return join(scratch, tarball.trim());
}

const [empty, starter, custom] = ['empty', 'starter', 'custom'].map((name) => join(scratch, name));
try {
  await step('installs in an empty folder', () => {
    mkdirSync(empty);
    writeFileSync(join(empty, 'package.json'), '{}');
    install(empty, packageSource());
  });

  await step("serves the demo, takes an order, and runs the README's other commands beside it", () =>
    serving(empty, async (call) => {
      await takeOrder(call);
      writeFileSync(join(empty, 'products.csv'), 'Handle,Title,Variant SKU,Variant Price\ntray,Oak tray,TRAY,12.50\n');
      assert.match(run(empty, 'npx', 'cartwright', 'import', 'products.csv'), /Variants +1 \(1 new/);
      assert.equal((await call('GET', '/product-variants/TRAY')).price, 1250);
      assert.match(run(empty, 'npx', 'cartwright', '--help'), /^ {2}export /m);
    }),
  );

  await step('writes a shop that installs and builds', () => {
    cartwright(empty, 'init', starter);
    // npm keeps what already fits the shop's package.json, and adds the rest.
    renameSync(join(empty, 'node_modules'), join(starter, 'node_modules'));
    install(starter);
    run(starter, 'npm', 'run', 'build');
  });

  await step('runs that shop, and other commands beside it', () =>
    serving(starter, async (call) => {
      await takeOrder(call);
      assert.equal((await call('GET', '/products'))['hydra:member'][0].isNew, true);
      assert.ok((await call('GET', '/product-variants/MUG_CHALK')).createdAt);
      assert.match(cartwright(starter, 'config', 'show', 'ProductVariant'), /# config\/api\/product\.yaml:4\n/);
      assert.match(cartwright(starter, 'openapi'), /"isNew"/);
    }),
  );

  await step("compiles examples/custom-shop with the package's types, and generates its migration", () => {
    const example = join(root, 'examples/custom-shop');
    for (const part of ['package.json', 'tsconfig.json', 'src', 'config']) {
      cpSync(join(example, part), join(custom, part), { recursive: true });
    }
    for (const part of ['node_modules', 'migrations']) renameSync(join(starter, part), join(custom, part));
    run(custom, bin(custom, 'tsc'), '--skipLibCheck', 'false');
    const [, file] = /^Wrote (\S+\.ts)/.exec(cartwright(custom, 'migrate', '--generate', 'Ours'));
    assert.match(readFileSync(join(custom, file), 'utf8'), /CREATE TABLE "store"[^]*"product" ADD "material"/);
  });

  await step('runs that shop on the generated migration', () => {
    run(custom, 'npm', 'run', 'build');
    return serving(custom, async (call) => {
      assert.equal((await call('GET', '/stores'))['hydra:totalItems'], 0);
      assert.equal((await call('GET', '/products'))['hydra:member'][0].material, null);
    });
  });
} catch (error) {
  console.error(error.stdout || error);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
