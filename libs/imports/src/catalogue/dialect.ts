import type { Sheet } from '../table/table.js';
import type { Catalogue } from './catalogue.js';

/** One platform's way of laying a catalogue out in a table. */
export interface Dialect {
  readonly name: string;
  /** Completes "its header has …", for a file that no dialect recognises. */
  readonly signature: string;
  recognises(header: readonly string[]): boolean;
  read(sheet: Sheet): Promise<Catalogue>;
}
