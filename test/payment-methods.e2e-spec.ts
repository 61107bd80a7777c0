import { Logger, Module } from '@nestjs/common';
import { violation } from '#lib/api';
import { GatewayConfig, PaymentGateways, PaymentsModule } from '#lib/payments';
import { Secrets } from '#lib/platform';
import { codesIn, violatedPaths } from './support/answers.js';
import { type HttpClient, shop as graph, signInAdmin, startApp, succeeded, type TestApp } from './support/index.js';
import { adminIri } from './support/paths.js';

@Module({ imports: [PaymentsModule] })
class CardModule {
  constructor(gateways: PaymentGateways) {
    gateways.register('card', {
      secrets: ['secret_key', 'webhook_key'],
      validate: (settings) => (settings.secret_key ? [] : [violation('secret_key', 'Give the key.')]),
      actions: { capture: (_, settings) => ({ state: 'completed', responseData: settings }) },
    });
  }
}

let shop: TestApp;
let admin: HttpClient;

beforeAll(async () => {
  shop = await startApp({ plugins: [CardModule] });
  await shop.load(graph);
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

const KEYS = { public_key: 'pk_1', secret_key: 'sk_hidden', webhook_key: 'wh_hidden' };

const create = (code: string, config: unknown = KEYS, factoryName = 'card') =>
  admin.post(adminIri('payment-methods'), {
    code,
    translations: { en_US: { name: 'Card' } },
    channels: [adminIri('channels/WEB')],
    gatewayConfig: { gatewayName: code, factoryName, config },
  });
const configure = (code: string, config: object) =>
  admin.put(adminIri(`payment-methods/${code}`), { gatewayConfig: { config } });

const stored = (gatewayName: string) =>
  shop.database.dataSource.manager.findOneByOrFail(GatewayConfig, { gatewayName });
const gatewayOf = async (code: string) => shop.app.get(PaymentGateways).of(await stored(code));

async function settingsSeenByGateway(code: string) {
  const payment = { id: 1, amount: 100, currencyCode: 'USD', state: 'new', details: {}, orderNumber: null };
  const gateway = await gatewayOf(code);
  return (await gateway.answer({ hash: 'a', action: 'capture', amount: 100, payload: null, responseData: {}, payment }))
    .responseData;
}

describe("a gateway's secret settings", () => {
  it('reach the gateway, but no response, and are stored encrypted', async () => {
    const created = await create('CARD');
    expect(created.body.gatewayConfig.config).toEqual({ public_key: 'pk_1' });
    const reads = [
      admin.get(adminIri('payment-methods')),
      admin.get(adminIri('payment-methods/CARD')),
      shop.http.get('/api/v2/shop/payment-methods/CARD'),
    ];
    expect(JSON.stringify(await Promise.all(reads.map(succeeded)))).not.toContain('hidden');
    expect(JSON.stringify(await stored('CARD'))).not.toContain('hidden');
    expect(await settingsSeenByGateway('CARD')).toEqual(KEYS);
  });

  it('are kept when an update leaves them out', async () => {
    await succeeded(create('KEPT'));
    await succeeded(configure('KEPT', { public_key: 'pk_2' }));
    expect(await settingsSeenByGateway('KEPT')).toEqual({ ...KEYS, public_key: 'pk_2' });
  });

  it('are replaced one by one, and removed by null', async () => {
    await succeeded(create('CHANGED'));
    await succeeded(configure('CHANGED', { secret_key: 'sk_new', webhook_key: null }));
    expect(await settingsSeenByGateway('CHANGED')).toEqual({ secret_key: 'sk_new' });
  });

  it('can be entered again after the server secret has changed, and take no payment until then', async () => {
    await succeeded(create('REKEYED'));
    await shop.database.query("update gateway_config set encrypted_config = $1 where gateway_name = 'REKEYED'", [
      new Secrets('an earlier secret').encrypt(JSON.stringify(KEYS)),
    ]);
    const logged = jest.spyOn(Logger.prototype, 'error').mockImplementation();
    expect((await gatewayOf('REKEYED')).supports('capture')).toBe(false);
    expect(violatedPaths(await configure('REKEYED', {}))).toEqual(['gatewayConfig.config[secret_key]']);

    await succeeded(configure('REKEYED', KEYS));
    expect(await settingsSeenByGateway('REKEYED')).toEqual(KEYS);
    expect(logged).toHaveBeenCalledWith(expect.stringContaining('"REKEYED" again'));
    logged.mockRestore();
  });

  it('go with their method', async () => {
    await succeeded(create('GONE'));
    await succeeded(admin.delete(adminIri('payment-methods/GONE')));
    expect(await shop.database.query("select from gateway_config where gateway_name = 'GONE'")).toEqual([]);
  });
});

describe('payment methods', () => {
  it('refuses a gateway that is not registered, and names those that are', async () => {
    const answer = await create('NEW', {}, 'cheque');
    expect(violatedPaths(answer)).toEqual(['gatewayConfig.factoryName']);
    expect(answer.text).toContain('offline, stripe, card');
  });

  it('lets the gateway check its settings', async () => {
    expect(violatedPaths(await create('NEW', { public_key: 'pk' }))).toEqual(['gatewayConfig.config[secret_key]']);
    expect(violatedPaths(await create('NEW', ['sk']))).toEqual(['gatewayConfig.config']);
  });

  it("offers the shop only the channel's enabled methods, by position", async () => {
    await succeeded(create('FIRST'));
    await succeeded(admin.put(adminIri('payment-methods/FIRST'), { position: 0 }));
    expect(codesIn(await shop.http.get('/api/v2/shop/payment-methods')).slice(0, 2)).toEqual(['FIRST', 'TRANSFER']);

    for (const change of [{ enabled: false }, { enabled: true, channels: [] }]) {
      await succeeded(admin.put(adminIri('payment-methods/FIRST'), change));
      expect((await shop.http.get('/api/v2/shop/payment-methods/FIRST')).status).toBe(404);
    }
  });
});
