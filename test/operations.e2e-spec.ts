import { randomUUID } from 'node:crypto';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { ApiModels, isRecord } from '#lib/api';
import { checkpoint } from './support/walk/checkpoint.js';
import type { Documented, Schema } from './support/walk/documented.js';
import { type FullShop, openFullShop } from './support/walk/full-shop.js';
import { type Sample, sampleRequests, send, titleOf } from './support/walk/sample-requests.js';

/** Closes each object, so that a field which the document does not name is a fault. */
function closed(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(closed);
  if (!isRecord(value)) return value;
  const copy = Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, closed(inner)]));
  return value.type === 'object' && value.properties
    ? { additionalProperties: false, patternProperties: { '^@': {} }, ...copy }
    : copy;
}

describe('every registered operation', () => {
  let shop: FullShop;
  let samples: Sample[];
  let documented: Documented;
  let data: Awaited<ReturnType<typeof checkpoint>>;

  beforeAll(async () => {
    shop = await openFullShop();
    ({ samples, documented } = await sampleRequests(shop));
    data = await checkpoint(shop.database);
  });
  afterAll(() => shop.close());

  /** What `faultOf` finds in each of the chosen operations, on unchanged data. */
  async function faults(chosen: (sample: Sample) => unknown, faultOf: (sample: Sample) => unknown) {
    const walked = samples.filter(chosen);
    expect(walked).not.toEqual([]);
    const found = [];
    for (const sample of walked) {
      const fault = await faultOf(sample);
      if (fault) found.push(`${titleOf(sample.operation)}: ${fault}`);
      await data.restore();
    }
    return found;
  }

  const any = () => true;
  const isRead = ({ operation }: Sample) => operation.method === 'GET';
  const isGuarded = (section: string) => (sample: Sample) =>
    sample.operation.section === section && sample.operation.access !== 'public';
  const unless401 = (client: FullShop['guest']) => async (sample: Sample) => {
    const { status } = await send({ ...sample, client });
    const written = await data.written();
    return (status !== 401 || written.length > 0) && `answered ${status} and wrote to [${written}]`;
  };

  async function extraStatements(sample: Sample) {
    const statements = await shop.statementsOf(() => send(sample));
    return statements.length > (sample.client === shop.guest ? 1 : 2) && statements.join('; ').replace(/\s+/g, ' ');
  }

  it('is in the OpenAPI document under its name, and nothing else is', () => {
    const inDocument = Object.entries(documented.document.paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, { operationId }]) => `${method.toUpperCase()} ${path} ${operationId}`),
    );
    const registered = shop.app.get(ApiModels).operations.map((each) => `${titleOf(each)} ${each.name}`);
    // OpenAPI takes paths that differ only in the names of their variables to be one path.
    const shapesOf = (lines: string[]) => lines.map((line) => line.replace(/\{\w+\}/g, '{}')).sort();
    expect(shapesOf(inDocument)).toEqual(shapesOf(registered));
  });

  it('is closed to the public in the admin section, but for signing in and resetting a password', () => {
    const open = samples.filter(({ operation }) => operation.section === 'admin' && operation.access === 'public');
    const others = open.filter(({ operation }) => !/^\/administrators\/(token|reset-password)\b/.test(operation.path));
    expect(others.map(({ operation }) => titleOf(operation))).toEqual([]);
  });

  it("refuses an anonymous caller and a customer's token, if it is for administrators", async () => {
    expect(await faults(isGuarded('admin'), unless401(shop.guest))).toEqual([]);
    expect(await faults(isGuarded('admin'), unless401(shop.customer))).toEqual([]);
  });

  it("refuses an anonymous caller and an administrator's token, if it is for customers", async () => {
    expect(await faults(isGuarded('shop'), unless401(shop.guest))).toEqual([]);
    expect(await faults(isGuarded('shop'), unless401(shop.admin))).toEqual([]);
  });

  it('gives a retry with an Idempotency-Key the first answer, if it is a write', async () => {
    const found = await faults(
      (sample) => !isRead(sample),
      async (sample) => {
        const key = { 'idempotency-key': randomUUID() };
        const plain = await send(sample);
        await data.restore();
        const first = await send(sample, key);
        if (first.status !== plain.status) return `answered ${first.status} with a key: ${first.text}`;
        const retry = await send(sample, key);
        // A conflict leaves the key unspent, and an answer is not shown to a token that the write has ended.
        if (first.status === 409 || (retry.status === 401 && (await send(sample)).status === 401)) return undefined;
        const isReplayed = retry.headers['idempotent-replayed'] && retry.status === first.status;
        return !(isReplayed && retry.text === first.text) && `answered a retry with ${retry.status}: ${retry.text}`;
      },
    );
    expect(found).toEqual([]);
  });

  it('reads with one statement, and one more to authenticate', async () => {
    const found = await faults(isRead, async (sample) => {
      // The first request after a change of settings loads the snapshot.
      const { status, body } = await send(sample);
      if (status !== sample.operation.status) return `answered ${status}`;
      if (body['hydra:totalItems'] === 0) return 'the full shop has no row for this list';
      return extraStatements(sample);
    });
    expect(found).toEqual([]);
  });

  it('embeds any relation that it offers to `include`, in the same statement', async () => {
    const offered = ({ operation }: Sample) => {
      const include = documented.queryParameters(operation).find(({ name }) => name === 'include');
      return [...(include?.description ?? '').matchAll(/`(\w+)`/g)].map(([, name]) => name).join();
    };
    const found = await faults(
      (sample) => isRead(sample) && offered(sample),
      async (plain) => {
        const sample = { ...plain, query: { ...plain.query, include: offered(plain) } };
        const { status, text } = await send(sample);
        if (status !== sample.operation.status) return `answered ${status}: ${text}`;
        return extraStatements(sample);
      },
    );
    expect(found).toEqual([]);
  });

  describe('keeps to its schemas', () => {
    const ajv = new Ajv2020({ strict: false, validateFormats: false, inlineRefs: false, code: { optimize: false } });
    beforeAll(() => void ajv.addSchema({ components: closed(documented.document.components) }, 'api'));

    function mismatch(schema: Schema, value: unknown) {
      const validate = ajv.compile(JSON.parse(JSON.stringify(closed(schema)).replaceAll('"#/', '"api#/')));
      if (validate(value)) return undefined;
      return validate
        .errors!.map((each) => `${each.instancePath} ${each.message} ${JSON.stringify(each.params)}`)
        .join();
    }

    it.each(['application/ld+json', 'application/json'])('in what it sends as %s', async (accept) => {
      const found = await faults(any, async (sample) => {
        const { status, headers, body, text } = await send(sample, { accept });
        const { responses } = documented.operation(sample.operation);
        const response = documented.follow(responses[status] ?? responses[`${String(status)[0]}XX`] ?? {});
        if (!response.content) return (status >= 300 || text !== '') && `an undocumented ${status}: ${text}`;
        const schema = response.content[String(headers['content-type']).split(';')[0]]?.schema;
        return schema ? mismatch(schema, body) : `an undocumented ${headers['content-type']} with ${status}`;
      });
      expect(found).toEqual([]);
    });

    it('in what it accepts', async () => {
      const takesJson = ({ operation }: Sample) => documented.bodySchema(operation) && !operation.uploads;
      const found = await faults(takesJson, async (sample) => {
        const { status, text } = await send(sample);
        if (status !== sample.operation.status) return `refused ${JSON.stringify(sample.body)} with ${text}`;
        return mismatch(documented.bodySchema(sample.operation)!, sample.body);
      });
      expect(found).toEqual([]);
    });
  });
});
