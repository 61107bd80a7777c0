// Each place of each request gets one value of each kind of odd input, chosen by a seed.
// ODD_INPUT_SEED=7 makes other choices, and ODD_INPUT_SEED=all sends every value, which takes some minutes.
// ODD_INPUT_ONLY='PUT .*/taxons' keeps to the operations that match. operations.e2e-spec.ts shows that the requests
// which these are made from are accepted.
import fc from 'fast-check';
import { checkpoint } from './support/walk/checkpoint.js';
import { type FullShop, openFullShop } from './support/walk/full-shop.js';
import { type Choose, OddRequests } from './support/walk/odd-requests.js';
import { type Sample, sampleRequests, send, titleOf } from './support/walk/sample-requests.js';

const SEED = process.env.ODD_INPUT_SEED ?? '1';
const ONLY = new RegExp(process.env.ODD_INPUT_ONLY ?? '');
jest.setTimeout(SEED === 'all' ? 3_600_000 : 300_000);

function chooser(): Choose {
  if (SEED === 'all') return (values) => [...values];
  const dice = fc.sample(fc.noBias(fc.nat()), { seed: Number(SEED), numRuns: 10_007 });
  let thrown = 0;
  return (values) => (values.length > 0 ? [values[dice[thrown++ % dice.length] % values.length]] : []);
}

describe('odd input to every operation', () => {
  let shop: FullShop;
  let samples: Sample[];
  let data: Awaited<ReturnType<typeof checkpoint>>;
  let odd: () => OddRequests;

  beforeAll(async () => {
    shop = await openFullShop();
    const walk = await sampleRequests(shop);
    samples = walk.samples.filter(({ operation }) => ONLY.test(titleOf(operation)));
    const iris = new Set<string>();
    for (const read of walk.samples.filter(({ operation }) => operation.method === 'GET')) {
      const { text } = await send(read);
      for (const [iri] of text.matchAll(/(?<=")\/api\/v2\/(shop|admin)\/[\w-]+\/[^"?{]+(?=")/g)) iris.add(iri);
    }
    odd = () => new OddRequests(walk.documented, [...iris], chooser());
    data = await checkpoint(shop.database);
  });
  afterAll(() => shop.close());

  /** What was accepted must not break the shop for the next buyer. */
  async function faultAfterwards() {
    const item = { productVariant: 'KETTLE', quantity: 1 };
    const answers = {
      'the product list': await shop.guest.get('/api/v2/shop/products?include=defaultVariant'),
      attributes: await shop.guest.get('/api/v2/shop/products/KETTLE/attributes'),
      'a cart': await shop.guest.post(`/api/v2/shop/orders/${shop.cart.tokenValue}/items`, item),
    };
    const broken = Object.entries(answers).find(([, { status }]) => status >= 500);
    return broken && `was accepted, and then ${broken[0]} answered ${broken[1].status}`;
  }

  async function faultOf({ status, text }: { status: number; text: string }, written: string[]) {
    if (status >= 500) return `answered ${status}`;
    if (status < 400) return written.length > 0 && faultAfterwards();
    if (!/"(hydra:description|detail|message)":"[^"]/.test(text)) return `answered ${status} without saying why`;
    return written.length > 0 && `answered ${status} but wrote to ${written.join(', ')}`;
  }

  it.each([
    ['paths', 'inPath'],
    ['query parameters', 'inQuery'],
    ['headers', 'inHeaders'],
    ['bodies', 'inBody'],
  ] as const)('in %s gives no 500, and changes nothing when it is refused', async (_, place) => {
    const requests = odd();
    const faults = [];
    let sent = 0;
    for (const sample of samples) {
      for (const request of requests[place](sample)) {
        const answer = await send(request);
        const written = await data.written();
        const fault = await faultOf(answer, written);
        if (fault) faults.push(`${titleOf(sample.operation)} with ${request.change.slice(0, 150)} ${fault}`);
        if (written.length > 0) await data.restore();
        sent++;
      }
    }
    expect(faults).toEqual([]);
    expect(sent).toBeGreaterThan(samples.length);
  });
});
