import { isEmail, Matches, ValidateBy, type ValidationOptions } from 'class-validator';

// class-validator's own decorators work too. Every constraint but NotBlank lets null pass.

export const NOT_BLANK = 'notBlank';

/** Builds a constraint from a predicate. */
export function Satisfies<V, T = object>(
  test: (value: V, entity: T) => boolean,
  message: string,
  options?: ValidationOptions,
  name = 'satisfies',
): PropertyDecorator {
  const validate = (value: V, args?: { object: object }): boolean => test(value, args?.object as T);
  return ValidateBy({ name, validator: { validate, defaultMessage: () => message } }, options);
}

export function isBlank(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value == null || value === false || (Array.isArray(value) && value.length === 0);
}

export const NotBlank = (options?: ValidationOptions): PropertyDecorator =>
  Satisfies((value) => !isBlank(value), 'A value is needed.', options, NOT_BLANK);

export const IsCode = (): PropertyDecorator =>
  Matches(/^[\w-]*$/, { message: 'Use only letters, digits, dashes and underscores.' });

/** A bare address, safe to put in a mail header. */
export const IsEmailAddress = (options?: ValidationOptions): PropertyDecorator =>
  Satisfies<string>(
    (value) => value === '' || (!/[\s"]/.test(value) && isEmail(value)),
    'This is not an e-mail address.',
    options,
    'isEmail',
  );

export const MAX_EMAIL_LENGTH = 254;
