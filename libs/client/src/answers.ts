export interface Violation {
  /** Like `translations[en_US].name`; empty for the object as a whole. */
  propertyPath: string;
  message: string;
}

interface ErrorBody {
  'hydra:description'?: string;
  detail?: string;
  message?: string;
  violations?: Violation[];
}

/** A refusal, whichever of the API's error bodies it came in. */
export class ApiFailure extends Error {
  override readonly name = 'ApiFailure';
  readonly status: number;
  /** Empty unless fields broke their rules. */
  readonly violations: readonly Violation[];

  constructor(
    readonly response: Response,
    body: unknown,
  ) {
    const said = (typeof body === 'object' && body !== null ? body : {}) as ErrorBody;
    super(said['hydra:description'] ?? said.detail ?? said.message ?? `The server answered ${response.status}.`);
    this.status = response.status;
    this.violations = said.violations ?? [];
  }
}

interface Answer {
  data?: unknown;
  error?: unknown;
  response: Response;
}

/** The body of a successful call. Any other call throws an `ApiFailure`. */
export async function dataOf<Given extends Answer>(
  call: Promise<Given>,
): Promise<Extract<Given, { data: unknown }>['data']> {
  const { data, error, response } = await call;
  if (!response.ok) throw new ApiFailure(response, error);
  return data;
}
