import { isRecord } from '#lib/api';
import type { Documented, Schema } from './documented.js';
import {
  brokenReferences,
  ODD_BODIES,
  ODD_FILES,
  ODD_HEADERS,
  ODD_IN_URL,
  ODD_JSON,
  ODD_KEYS,
  Raw,
} from './odd-values.js';
import type { Body } from './sample-bodies.js';
import type { Sample } from './sample-requests.js';

/** A request that differs from an accepted one in one place. */
export interface OddRequest extends Sample {
  change: string;
}

/** Picks among values of one kind. */
export type Choose = <T>(values: readonly T[]) => T[];

type Path = (string | number)[];

function toJson(value: unknown) {
  const raws: string[] = [];
  const text = JSON.stringify(value, (_, inner) =>
    inner instanceof Raw ? `<raw ${raws.push(inner.json) - 1}>` : inner,
  );
  return text?.replace(/"<raw (\d+)>"/g, (_, index) => raws[index]);
}

function replaced(whole: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const copy = (Array.isArray(whole) ? [...whole] : { ...(whole as Body) }) as Body;
  return Object.assign(copy, { [key]: replaced(copy[key], rest, value) });
}

const isIri = (value: unknown): value is string => typeof value === 'string' && value.startsWith('/api/v2/');
const resourceOf = (iri: string) =>
  iri
    .split('/')
    .slice(4)
    .filter((_, index) => index % 2 === 0)
    .join();

export class OddRequests {
  constructor(
    private readonly documented: Documented,
    /** Of the rows that exist. */
    private readonly iris: string[],
    private readonly choose: Choose,
  ) {}

  *inPath(sample: Sample): Generator<OddRequest> {
    const identifiers = this.iris.map((iri) => iri.slice(iri.lastIndexOf('/') + 1));
    for (const name of Object.keys(sample.variables)) {
      for (const value of [...Object.values(ODD_IN_URL), [...new Set(identifiers)]].flatMap(this.choose)) {
        yield { ...sample, variables: { ...sample.variables, [name]: value }, change: `{${name}} = ${value}` };
      }
    }
  }

  *inQuery(sample: Sample): Generator<OddRequest> {
    const references = this.choose(this.iris)
      .slice(0, 3)
      .flatMap((iri) => [iri, ...brokenReferences(iri).filter(isIri)]);
    for (const { name, schema } of this.documented.queryParameters(sample.operation)) {
      const fitting = [...(schema.enum ?? []).map(String), 'true', '1', '2025-01-01', 'KETTLE'];
      const values = [...Object.values(ODD_IN_URL), references.map(encodeURIComponent), fitting].flatMap(this.choose);
      const shapes = this.choose([`${name}[]`, `${name}[a][b]`, name + '[0]'.repeat(200)]);
      for (const [key, value] of [...values.map((each) => [name, each]), ...shapes.map((each) => [each, '1'])]) {
        yield { ...sample, query: { ...sample.query, [key]: value }, change: `?${key}=${value}` };
      }
    }
  }

  *inHeaders(sample: Sample): Generator<OddRequest> {
    for (const [name, values] of Object.entries(ODD_HEADERS)) {
      for (const value of this.choose(values)) {
        yield { ...sample, client: sample.client.with({ [name]: value }), change: `${name}: ${value}` };
      }
    }
  }

  *inBody(sample: Sample): Generator<OddRequest> {
    const { operation, body } = sample;
    if (body === undefined) return;
    for (const text of this.choose(ODD_BODIES)) yield { ...sample, body: text, change: `body = ${text}` };
    for (const [path, value] of this.changes(this.documented.bodySchema(operation), body, [])) {
      const odd = replaced(body, path, value) as Body;
      yield { ...sample, body: operation.uploads ? odd : toJson(odd), change: `${path.join('.')} = ${toJson(value)}` };
    }
  }

  /** Odd values for each place that the body has or that its schema allows. */
  private *changes(given: Schema | boolean | undefined, value: unknown, path: Path): Generator<[Path, unknown]> {
    const schema = this.documented.resolve(given);
    if (path.length > 0) for (const odd of this.kindsFor(schema, value).flatMap(this.choose)) yield [path, odd];
    if (Array.isArray(value)) {
      const entries = value.length > 0 ? value : [undefined];
      for (const [index, entry] of entries.entries()) yield* this.changes(schema.items, entry, [...path, index]);
    } else if (isRecord(value) && !Buffer.isBuffer(value)) {
      for (const key of Object.keys({ ...schema.properties, ...value })) {
        yield* this.changes(schema.properties?.[key] ?? schema.additionalProperties, value[key], [...path, key]);
      }
    }
  }

  private kindsFor(schema: Schema, value: unknown): unknown[][] {
    const kinds = Object.values(ODD_JSON);
    if (schema.enum) kinds.push(schema.enum);
    if (Buffer.isBuffer(value)) kinds.push([...ODD_FILES, value.subarray(0, value.length / 2)]);
    else if (Array.isArray(value)) kinds.push([[...value, ...value], { ...value }]);
    else if (isRecord(value) && !schema.properties) {
      kinds.push(ODD_KEYS.map((key) => ({ ...value, [key]: Object.values(value)[0] })));
    }
    const iri = [value, ...(schema.examples ?? [])].find(isIri);
    if (iri) {
      const alike = this.iris.filter((other) => resourceOf(other) === resourceOf(iri));
      const others = this.iris.filter((other) => !alike.includes(other));
      kinds.push(brokenReferences(iri), alike, this.choose(others).slice(0, 3));
    }
    return kinds;
  }
}
