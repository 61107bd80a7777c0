import type { Settings } from '#lib/settings';

/** The hash of no text. A style library adds an empty <style> and fills it by script, so no inline style is needed. */
const EMPTY_STYLE = "'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU='";

/** A page runs only its own bundle and talks only to this server. A catalogue's images may be anywhere. */
export function contentSecurityPolicy({ publicUrl }: Settings): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src 'self' ${EMPTY_STYLE}`,
    "font-src 'self'",
    'img-src * data: blob:',
    publicUrl ? `connect-src 'self' ${new URL(publicUrl).origin}` : "connect-src 'self'",
    "form-action 'self'",
    "frame-ancestors 'none'",
    "base-uri 'none'",
  ].join('; ');
}
