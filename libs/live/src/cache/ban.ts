const TIMEOUT_MS = 5000;
/** Varnish takes headers of 8 kB, and the name of a table has at most 63 bytes. */
const TAGS_PER_BAN = 100;

/** Has a Varnish drop all that has one of these tags, in the way that API Platform's VCL expects. */
export async function ban(url: string, tags: readonly string[]): Promise<void> {
  for (let start = 0; start < tags.length; start += TAGS_PER_BAN) {
    const escaped = tags.slice(start, start + TAGS_PER_BAN).map((tag) => tag.replace(/[^\w:]/g, '\\$&'));
    const response = await fetch(url, {
      method: 'BAN',
      headers: { 'ApiPlatform-Ban-Regex': `(${escaped.join('|')})($|\\,)` },
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((cause: Error) => {
      throw new Error(`${url} did not answer (${((cause.cause ?? cause) as Error).message}).`, { cause });
    });
    await response.body?.cancel();
    if (!response.ok) throw new Error(`${url} answered the ban with ${response.status}.`);
  }
}
