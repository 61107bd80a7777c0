import type { Ajv, ErrorObject, ValidateFunction } from 'ajv';
import { lazily } from '#lib/platform';
import { UserError } from '#lib/settings';
import { unknownName } from '../../model/unknown-name.js';
import type { Layer } from '../api-config.js';
import { isTree, plainKey, type Tree } from '../merge.js';
import type { ConfigPath } from '../origins.js';
import { fileSchema } from './config-schema.js';
import { operationSettings } from './setting-tables.js';
import { text } from './value-schemas.js';

/** API Platform's names for what has another name here. */
const OUR_NAMES = new Map([
  ['normalizationContext', 'groups'],
  ['denormalizationContext', 'writeGroups'],
  ['validationContext', 'validationGroups'],
  ['serializedName', 'name'],
  ['properties', 'fields'],
  ['collectionOperations', 'operations'],
  ['itemOperations', 'operations'],
  ['messenger', 'queue'],
]);

const KINDS: Record<string, string> = {
  array: 'a list',
  boolean: 'true or false',
  integer: 'a whole number',
  number: 'a number',
  object: 'a map',
  string: 'a text',
};

const library = lazily<{ Ajv: typeof Ajv }>('ajv');
let validator: ValidateFunction | undefined;

function compile(): ValidateFunction {
  const options = { verbose: true, strict: false, meta: false, validateSchema: false, inlineRefs: false };
  return new (library().Ajv)({ ...options, ownProperties: true, code: { optimize: false } }).compile(fileSchema());
}

/** Refuses a key or a type that the schema does not have. */
export function checkLayer(layer: Layer): void {
  validator ??= compile();
  if (validator(layer.data)) return;
  // Each alternative of an `anyOf` has its complaint. The one that got furthest is the one that was meant.
  const progress = ({ instancePath, keyword }: ErrorObject): number =>
    instancePath.split('/').length * 2 - Number(keyword === 'type' || keyword === 'anyOf');
  const errors = validator.errors!.toSorted((a, b) => progress(b) - progress(a));
  const [error] = errors;
  const path = pathOf(error, layer.data);
  if (error.keyword === 'additionalProperties') {
    const key = error.params.additionalProperty as string;
    throw new UserError(`${layer.originOf([...path, key])}: ${wrongKey(key, error.parentSchema!)}`);
  }
  const rivals = errors.filter(({ instancePath }) => instancePath === error.instancePath);
  throw new UserError(`${layer.originOf(path, error.data)}: ${wrongValue(path, rivals)}`);
}

function pathOf({ instancePath }: ErrorObject, data: unknown): ConfigPath {
  const keys = instancePath.split('/').slice(1);
  return keys.map((escaped) => {
    const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
    const step = Array.isArray(data) ? Number(key) : key;
    data = (data as Tree)[step];
    return step;
  });
}

function wrongKey(written: string, schema: Tree): string {
  const key = plainKey(written);
  const known = Object.keys(schema.properties as Tree);
  if ((schema['x-code-only'] as string[] | undefined)?.includes(key)) return `"${key}" can only be set in code.`;
  const ours = OUR_NAMES.get(key.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase()));
  const isInheritable =
    known.includes('defaults') &&
    Object.hasOwn(
      operationSettings(() => text),
      ours ?? key,
    );
  if (ours && (isInheritable || known.includes(ours))) {
    const form = /groups$/i.test(ours) ? `${ours}: [...]` : ours;
    return `"${key}" is API Platform's name. Write "${form}"${isInheritable ? ' under "defaults"' : ''}.`;
  }
  if (isInheritable) return `"${key}" is a setting of operations. Put it under one of them, or under "defaults".`;
  return unknownName('setting', written, known);
}

function wrongValue(path: ConfigPath, errors: readonly ErrorObject[]): string {
  const [{ keyword, data, params, message }] = errors;
  const key = plainKey(path.findLast((step) => typeof step === 'string')!);
  const isEntry = typeof path.at(-1) === 'number';
  const subject = isEntry ? `an entry of "${key}"` : `"${key}"`;
  const given = Array.isArray(data) ? 'a list' : isTree(data) ? 'a map' : JSON.stringify(data);
  if (data === null && !isEntry) return `${subject} has no value. To remove it, write "${key} (unset): ~".`;
  if (keyword === 'required') return `${subject} needs "${params.missingProperty as string}".`;
  if (keyword === 'enum') {
    const allowed = params.allowedValues as string[];
    if (typeof data !== 'string') return `${subject} takes one of ${allowed.join(', ')}, not ${given}.`;
    const inOtherCase = allowed.filter((value) => value.toLowerCase() === data.toLowerCase());
    return unknownName(key === 'type' ? key : 'value', data, inOtherCase.length > 0 ? inOtherCase : allowed);
  }
  if (keyword !== 'type') return `${subject} ${message}.`;
  const types = errors.flatMap((error) => (error.keyword === 'type' ? (error.params.type as string | string[]) : []));
  return `${subject} takes ${[...new Set(types.flatMap((type) => KINDS[type] ?? []))].join(' or ')}, not ${given}.`;
}
