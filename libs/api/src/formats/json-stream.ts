import { Readable } from 'node:stream';

const CHUNK_LENGTH = 16_384;

/** A list whose entries are made only as they are written. */
export class LazyList<T> {
  constructor(
    readonly sources: readonly T[],
    readonly make: (source: T) => unknown,
  ) {}

  toJSON(): unknown[] {
    return this.sources.map(this.make);
  }
}

function* piecesOf(value: unknown, isRoot = false): Generator<string> {
  if (value instanceof LazyList) {
    for (const [index, source] of value.sources.entries()) {
      yield (index === 0 ? '[' : ',') + JSON.stringify(value.make(source));
    }
    yield value.sources.length === 0 ? '[]' : ']';
  } else if (isRoot && typeof value === 'object' && value !== null && !Array.isArray(value)) {
    const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
    for (const [index, [key, inner]] of entries.entries()) {
      yield `${index === 0 ? '{' : ','}${JSON.stringify(key)}:`;
      yield* piecesOf(inner);
    }
    yield entries.length === 0 ? '{}' : '}';
  } else yield JSON.stringify(value);
}

function* chunksOf(document: unknown): Generator<string> {
  let chunk = '';
  for (const piece of piecesOf(document, true)) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** The text of `JSON.stringify`, made only as fast as the client takes it. */
export const jsonStream = (document: unknown): Readable => Readable.from(chunksOf(document), { objectMode: false });
