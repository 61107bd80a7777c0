import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

/** A short digest of plain data. A file URL among `inputs` stands for the file's content. */
export function fingerprint(inputs) {
  const contents = inputs.map((input) => (input instanceof URL ? readFileSync(input, 'utf8') : input));
  return createHash('sha256').update(JSON.stringify(contents)).digest('hex').slice(0, 12);
}
