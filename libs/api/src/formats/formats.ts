import { Injectable } from '@nestjs/common';
import { ApiConfig } from '../config/api-config.js';
import type { OperationModel } from '../model/operation-model.js';
import { builtInFormats } from './built-in.js';
import type { Format } from './format.js';
import { mediaTypesOf, Offer } from './offer.js';
import { plain } from './plain.js';

const MERGE_PATCH = 'application/merge-patch+json';

/** Which formats each operation sends and takes, of the built-in ones and those that the shop has defined. */
@Injectable()
export class Formats {
  private readonly offers = new Map<string, Offer>();
  private readonly inputs = new Map<OperationModel, Map<string, Format>>();

  constructor(private readonly config: ApiConfig) {
    const replaced = config.namesOf('format');
    for (const [name, format] of Object.entries(builtInFormats)) {
      if (!replaced.includes(name)) config.define('format', name, format);
    }
  }

  sentBy({ formats, method }: OperationModel): Offer {
    const listed = formats ?? [...Object.keys(builtInFormats), ...this.config.namesOf('format')];
    // A write must not be answered with a page about it.
    const names = [...new Set(listed)].filter((name) => name !== 'html' || method === 'GET');
    if (names.every((name) => name === 'html')) throw new Error('"formats" must name a format other than html.');
    const key = names.join();
    if (!this.offers.has(key)) this.offers.set(key, new Offer(new Map(names.map((name) => [name, this.named(name)]))));
    return this.offers.get(key)!;
  }

  /** By media type. An operation none of whose formats can be read takes JSON. */
  takenBy(operation: OperationModel): ReadonlyMap<string, Format> {
    let inputs = this.inputs.get(operation);
    if (inputs) return inputs;
    const isPatch = operation.method === 'PATCH';
    const own = [...this.sentBy(operation).byName.values()].filter((each) => each.decode && (each.patches ?? !isPatch));
    this.inputs.set(operation, (inputs = new Map(isPatch ? [[MERGE_PATCH, builtInFormats.json]] : [])));
    for (const format of own.length > 0 || isPatch ? own : [builtInFormats.json]) {
      for (const mediaType of mediaTypesOf(format)) if (!inputs.has(mediaType)) inputs.set(mediaType, format);
    }
    return inputs;
  }

  private named(name: string): Format {
    const format = { ...plain, ...this.config.resolve('format', name) };
    if (!/^[a-z][a-z\d]*$/.test(name))
      throw new Error(`The format "${name}" needs a name of small letters and digits, as that is its suffix.`);
    const wrong = mediaTypesOf(format).find((each) => !/^[a-z]+\/[a-z\d.+-]+$/.test(each));
    if (wrong !== undefined)
      throw new Error(`The format "${name}" needs a media type like "text/csv", not "${wrong}".`);
    return format;
  }
}
