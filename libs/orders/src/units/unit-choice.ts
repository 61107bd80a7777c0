import { Field, invalid, isRecord, plainError } from '#lib/api';
import { UNIT_STATES, type UnitState } from './unit-state.js';

/** Without `count`, all units of the line that the operation can take. */
export interface CountChoice {
  readonly itemId: string;
  readonly count?: number;
  readonly state?: UnitState;
}

/** Which units an operation is for: all that it can take, or units by their ids and lines with a count. */
export type UnitChoice = 'all' | readonly (string | CountChoice)[];

const MAX_ENTRIES = 2000;
const KEYS = ['item', 'count', 'state'];

const entry = {
  anyOf: [
    { type: 'string', description: "A unit's IRI or id." },
    {
      type: 'object',
      required: ['item'],
      additionalProperties: false,
      properties: {
        item: { type: ['string', 'integer'], description: "An order item's IRI or id." },
        count: { type: 'integer', minimum: 1, description: 'Without it, all that the operation can take.' },
        state: { type: 'string', enum: UNIT_STATES, description: 'Takes only units in this state.' },
      },
    },
  ],
};

/** The field of a command that `readChoice` reads. */
export const ChoosesUnits = ({ required = true } = {}): PropertyDecorator =>
  Field({
    type: 'any',
    required,
    description: 'Units by id, lines with a count, or "all" that the operation can take.',
    schema: {
      anyOf: [
        { type: 'array', maxItems: MAX_ENTRIES, items: entry },
        { type: 'string', enum: ['all'] },
      ],
    },
  });

const malformed = (path: string, expected: string): Error => plainError(400, `"${path}" must be ${expected}.`);

/** An id, from itself or from its IRI in either section. */
function idIn(reference: string, collections: RegExp): string {
  const [, collection, id] = /^\/api\/v2\/.*\/([\w-]+)\/([^/]+)$/.exec(reference) ?? [];
  return collection && collections.test(collection) ? id : reference;
}

export function readChoice(value: unknown): UnitChoice {
  if (value === 'all') return value;
  if (!Array.isArray(value)) throw malformed('units', 'a list or "all"');
  if (value.length > MAX_ENTRIES) throw invalid('units', `Give at most ${MAX_ENTRIES} entries, or choose by count.`);
  return value.map((each, index) => readEntry(each, `units[${index}]`));
}

function readEntry(value: unknown, path: string): string | CountChoice {
  if (typeof value === 'string') return idIn(value, /^order-item-units$/);
  // A misspelt "count" must not come to mean all.
  if (!isRecord(value) || Object.keys(value).some((key) => !KEYS.includes(key))) {
    throw malformed(path, 'the id of a unit, or an object with "item" and perhaps "count" and "state"');
  }
  const { item, count, state } = value;
  if (typeof item !== 'string' && typeof item !== 'number') throw malformed(`${path}.item`, 'an IRI or an id');
  if (count !== undefined && !Number.isSafeInteger(count)) throw malformed(`${path}.count`, 'a whole number');
  if ((count as number) < 1) throw invalid(`${path}.count`, 'Choose at least one unit.');
  if (state !== undefined && !UNIT_STATES.includes(state as UnitState)) {
    throw invalid(`${path}.state`, `Choose one of ${UNIT_STATES.join(', ')}.`);
  }
  return { itemId: idIn(String(item), /^(order-)?items$/), count, state } as CountChoice;
}
