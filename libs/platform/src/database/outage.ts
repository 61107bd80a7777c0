/** Why work failed through no fault of the request or of the code, so that it may succeed later. */
export type Outage = 'away' | 'busy';

const BY_CODE = new Map<string, Outage>([
  // Shut down, crashed, starting, no longer the primary.
  ...['57P01', '57P02', '57P03', '25006'].map((code) => [code, 'away'] as const),
  ...['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'ETIMEDOUT'].map((code) => [code, 'away'] as const),
  ...['EHOSTUNREACH', 'ENETUNREACH', 'ENOTFOUND', 'EAI_AGAIN'].map((code) => [code, 'away'] as const),
  // Out of connections, memory or disk; the statement, lock and idle timeouts.
  ...['53300', '53200', '53100', '57014', '55P03', '25P03'].map((code) => [code, 'busy'] as const),
]);

// The driver's own errors have no code. PgBouncer's all have that of a protocol violation.
const AWAY =
  /^Connection terminated|^Client has encountered a connection error|conn crashed|server login|cannot connect/;
const BUSY = /^timeout exceeded when trying to connect|^Query read timeout|^query_wait_timeout|^no more connections/;

export function outageOf(error: unknown): Outage | undefined {
  const { code = '', message = '' } = (error ?? {}) as { code?: string; message?: string };
  return BY_CODE.get(code) ?? (AWAY.test(message) ? 'away' : BUSY.test(message) ? 'busy' : undefined);
}
