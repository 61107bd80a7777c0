import type { Settings } from '#lib/settings';

/** What every response carries. A route may replace any of them. */
export function securityHeaders(settings: Settings): Record<string, string> {
  return {
    'content-security-policy': "frame-ancestors 'none'; object-src 'none'; base-uri 'none'",
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    ...(settings.publicUrl?.startsWith('https:') && { 'strict-transport-security': 'max-age=31536000' }),
  };
}
