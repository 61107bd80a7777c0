import type { Ajv, ErrorObject, ValidateFunction } from 'ajv';
import { lazily } from '#lib/platform';
import type { RequestContext } from '../context/context.js';
import type { JsonSchema } from '../declare/types.js';
import { hasType, typed } from './conversion.js';
import type { ParameterConstraint } from './declarations.js';

type Validate = (value: unknown, context: RequestContext) => string[];

export interface ValueRules {
  readonly schema?: JsonSchema;
  readonly required?: boolean;
  readonly allowEmptyValue?: boolean;
  readonly constraints?: readonly (ParameterConstraint | JsonSchema)[];
  /** A list is allowed, and a schema for single values holds for each entry. */
  readonly takesList: boolean;
}

const MISSING = 'A value is needed.';

const library = lazily<{ Ajv: typeof Ajv }>('ajv');
let ajv: Ajv | undefined;

function compileSchema(schema: JsonSchema): ValidateFunction {
  ajv ??= new (library().Ajv)({
    strictTypes: false,
    validateFormats: false,
    multipleOfPrecision: 9,
    keywords: ['example', 'message'],
  });
  // At the root the library takes a default for a mistake, since it could not fill it in.
  return ajv.compile({ ...schema, default: undefined });
}

function messageOf({ keyword, params, message, instancePath }: ErrorObject): string {
  const subject = instancePath ? 'Each value' : 'This value';
  if (keyword === 'enum') return `${subject} must be one of ${(params.allowedValues as unknown[]).join(', ')}.`;
  return `${subject} ${message!.replace('NOT', 'not')}.`;
}

function schemaCheck(schema: JsonSchema, takesList: boolean): (value: unknown) => string[] {
  const validate = compileSchema(schema);
  const own = typeof schema.message === 'string' ? schema.message : undefined;
  const eachAlone = takesList && !hasType(schema, 'array');
  return (value) => {
    if (value === undefined) return [own ?? MISSING];
    const isValid = (eachAlone ? [value].flat() : [value]).every((each) => validate(each));
    return isValid ? [] : [own ?? messageOf(validate.errors![0])];
  };
}

export const isEmpty = (value: unknown): boolean => [value].flat().every((each) => each === '');

/** Undefined where any value will do. A schema that is not valid, or that refuses its own default, throws. */
export function compileValidation(rules: ValueRules): Validate | undefined {
  const { schema, required = false, allowEmptyValue = !required, constraints, takesList } = rules;
  const bySchema = schema && schemaCheck(schema, takesList);
  const [problem] = schema?.default === undefined ? [] : bySchema!(schema.default);
  if (problem) throw new Error(`its schema refuses its own "default". ${problem}`);
  if (constraints) {
    const checks = constraints.map((each) => (typeof each === 'function' ? each : schemaCheck(typed(each), takesList)));
    return (value, context) =>
      value === undefined && !required ? [] : checks.flatMap((check) => check(value as never, context) ?? []);
  }
  if (!bySchema && !required && allowEmptyValue) return undefined;
  return (value) => {
    if (value === undefined) return required ? [MISSING] : [];
    return !allowEmptyValue && isEmpty(value) ? [MISSING] : (bySchema?.(value) ?? []);
  };
}
