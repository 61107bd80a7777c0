import { Ajv2020 } from 'ajv/dist/2020.js';
import type { Documented } from '../support/walk/documented.js';
import { type FullShop, openFullShop } from '../support/walk/full-shop.js';
import { type Sample, sampleRequests, send, titleOf } from '../support/walk/sample-requests.js';

describe('every operation', () => {
  const ajv = new Ajv2020({ strict: false, validateFormats: false });
  let shop: FullShop;
  let samples: Sample[];
  let documented: Documented;

  beforeAll(async () => {
    shop = await openFullShop();
    ({ samples, documented } = await sampleRequests(shop));
  });
  afterAll(() => shop.close());

  // One format stands for those that are written from plain JSON.
  it.each(['application/hal+json', 'application/vnd.api+json', 'text/csv'])(
    'reads in %s as documented',
    async (accept) => {
      const reads = samples.filter(({ operation }) => operation.method === 'GET');
      expect(reads).not.toEqual([]);
      const faults = [];
      for (const sample of reads) {
        const { operation } = sample;
        const { status, headers, body, text } = await send(sample, { accept });
        const type = String(headers['content-type']).split(';')[0];
        const schema = documented.operation(operation).responses[operation.status].content![type]?.schema;
        if (status !== operation.status || !schema) faults.push(`${titleOf(operation)}: ${status} ${type} ${text}`);
        else if (type !== accept ? !operation.returns : !ajv.validate(documented.follow(schema), body ?? text))
          faults.push(`${titleOf(operation)}: ${type} ${ajv.errorsText()}`);
        else if (body && /"@(id|type|context)"/.test(text)) faults.push(`${titleOf(operation)}: holds JSON-LD`);
      }
      expect(faults).toEqual([]);
    },
  );
});
