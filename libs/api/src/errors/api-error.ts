export interface Violation {
  /** Like `translations[en_US].name`; empty for a rule on the whole object. */
  propertyPath: string;
  message: string;
}

interface Extras {
  /** Sent as plain JSON in place of the usual error body. */
  body?: object;
  headers?: Record<string, string>;
}

/** A refusal that the client is told about. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly extras: Extras = {},
  ) {
    super(message);
  }
}

export class ViolationsError extends ApiError {
  constructor(readonly violations: readonly Violation[]) {
    super(
      422,
      violations.map(({ propertyPath: path, message }) => (path ? `${path}: ${message}` : message)).join('\n'),
    );
  }
}

export const badRequest = (message: string): ApiError => new ApiError(400, message);
export const forbidden = (message = 'You are not allowed to do this.'): ApiError => new ApiError(403, message);
export const notFound = (message = 'Not found.'): ApiError => new ApiError(404, message);
export const conflict = (message: string): ApiError => new ApiError(409, message);

/** A 422 without violations: a transition or a deletion that is not possible. */
export const refused = (message: string): ApiError => new ApiError(422, message);

export const unavailable = (message: string): ApiError =>
  new ApiError(503, message, { headers: { 'retry-after': '1' } });

/** An error in the `{code, message}` form of sign-in and of malformed commands. */
export const plainError = (status: number, message: string, headers?: Record<string, string>): ApiError =>
  new ApiError(status, message, { body: { code: status, message }, headers });

export const unauthorized = (message = 'Sign in, and send the token as "Authorization: Bearer <token>".'): ApiError =>
  plainError(401, message, { 'www-authenticate': 'Bearer' });

export const violation = (propertyPath: string, message: string): Violation => ({ propertyPath, message });

/** A 422 with one violation. */
export const invalid = (propertyPath: string, message: string): ViolationsError =>
  new ViolationsError([violation(propertyPath, message)]);

export function assertValid(violations: readonly Violation[]): void {
  if (violations.length > 0) throw new ViolationsError(violations);
}

/** What the formats with a title give every error. */
export const ERROR_TITLE = 'An error occurred';
