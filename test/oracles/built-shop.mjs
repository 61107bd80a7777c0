// The built server as its owner and its buyers use it: through the command and over HTTP, on a database of its own.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const MAIN = join(import.meta.dirname, '../../dist/apps/server/src/main.js');
const LOGIN = { email: 'admin@example.com', password: 'admin-password' };
const ADDRESS = { firstName: 'Test', lastName: 'Buyer', street: '1 High Street', city: 'London', postcode: 'N1 1AA' };

const channels = [{ code: 'WEB' }];
const named = (owner) => ({ translatable: `@${owner}`, locale: 'en_US', name: owner });

/** Free shipping and no tax, so that an order costs what its goods cost. */
const METHODS = {
  Country: { britain: { code: 'GB' } },
  Zone: { home: { code: 'HOME', name: 'Home', type: 'country' } },
  ZoneMember: { member: { code: 'GB', belongsTo: '@home' } },
  ShippingMethod: {
    post: { code: 'POST', zone: '@home', channels, calculator: 'flat_rate', configuration: { WEB: { amount: 0 } } },
  },
  ShippingMethodTranslation: { post_text: named('post') },
  GatewayConfig: { offline: { gatewayName: 'offline', factoryName: 'offline' } },
  PaymentMethod: { transfer: { code: 'TRANSFER', channels, gatewayConfig: '@offline' } },
  PaymentMethodTranslation: { transfer_text: named('transfer') },
};

/** Serves a new shop for as long as `work` runs. */
export async function withShop(work) {
  const folder = mkdtempSync(join(tmpdir(), 'cartwright-oracle-'));
  const env = {
    PATH: process.env.PATH,
    PORT: '0',
    CARTWRIGHT_DATA_DIR: folder,
    CARTWRIGHT_CONFIG_DIR: join(folder, 'config'),
    CARTWRIGHT_ADMIN_EMAIL: LOGIN.email,
    CARTWRIGHT_ADMIN_PASSWORD: LOGIN.password,
  };
  const server = spawn(process.execPath, [MAIN, 'serve'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  try {
    const shop = new Shop(await readyAt(server), folder, env);
    await shop.command('fixtures', shop.file('methods.json', JSON.stringify(METHODS)));
    return await work(shop);
  } finally {
    server.kill();
    await ended;
    rmSync(folder, { recursive: true, force: true });
  }
}

async function readyAt(server) {
  for await (const line of createInterface(server.stdout)) {
    const url = /ready at (\S+)/.exec(line)?.[1];
    if (url) return url;
  }
  throw new Error('The server did not start.');
}

class Shop {
  constructor(origin, folder, env) {
    Object.assign(this, { origin, folder, env });
  }

  file(name, content) {
    writeFileSync(join(this.folder, name), content);
    return join(this.folder, name);
  }

  async command(...args) {
    return (await promisify(execFile)(process.execPath, [MAIN, ...args], { env: this.env })).stdout;
  }

  async import(file) {
    return JSON.parse(await this.command('import', file, '--json'));
  }

  /** Imports as an administrator does, through the API and a job. */
  async upload(file) {
    const body = new FormData();
    body.set('file', new Blob([readFileSync(file)]), basename(file));
    const response = await fetch(`${this.origin}/api/v2/admin/imports`, {
      method: 'POST',
      body,
      headers: await this.asAdmin(),
    });
    if (!response.ok) throw new Error(`Uploading ${file} gave ${response.status}: ${await response.text()}`);
    for (const { id } = await response.json(); ; await sleep(200)) {
      const { state, summary, errors } = await this.readAsAdmin(`imports/${id}`);
      if (state === 'completed') return summary;
      if (state !== 'queued' && state !== 'running') throw new Error(`${file}: ${state}, ${JSON.stringify(errors)}`);
    }
  }

  async send(method, path, body, headers) {
    const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/ld+json';
    const response = await fetch(this.origin + path, {
      method,
      body: JSON.stringify(body),
      headers: { accept: 'application/ld+json', ...(body && { 'content-type': type }), ...headers },
    });
    if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${await response.text()}`);
    return response.json();
  }

  async asAdmin() {
    this.token ??= (await this.send('POST', '/api/v2/admin/administrators/token', LOGIN)).token;
    return { authorization: `Bearer ${this.token}` };
  }

  async readAsAdmin(path) {
    return this.send('GET', `/api/v2/admin/${path}`, undefined, await this.asAdmin());
  }

  /** Every page of an admin collection. */
  async list(resource) {
    const members = [];
    for (let page = 1; ; page++) {
      const body = await this.readAsAdmin(`${resource}?itemsPerPage=500&page=${page}`);
      members.push(...body['hydra:member']);
      if (members.length >= body['hydra:totalItems']) return members;
    }
  }

  /** Takes a guest through the whole checkout with these `[variant code, quantity]`, and gives the order. */
  async buy(lines) {
    const url = `/api/v2/shop/orders/${(await this.send('POST', '/api/v2/shop/orders', {})).tokenValue}`;
    for (const [code, quantity] of lines) {
      await this.send('POST', `${url}/items`, { productVariant: `/api/v2/shop/product-variants/${code}`, quantity });
    }
    const billingAddress = { ...ADDRESS, countryCode: 'GB' };
    const cart = await this.send('PUT', url, { email: 'buyer@example.com', billingAddress });
    for (const { id, method } of cart.shipments) {
      await this.send('PATCH', `${url}/shipments/${id}`, { shippingMethod: method });
    }
    for (const { id, method } of cart.payments) {
      await this.send('PATCH', `${url}/payments/${id}`, { paymentMethod: method });
    }
    return this.send('PATCH', `${url}/complete`, {});
  }
}
