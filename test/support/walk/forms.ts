import sharp from 'sharp';
import type { HttpClient } from '../http-client.js';

export const picture = () =>
  sharp({ create: { width: 4, height: 4, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();

/** A form's body, and the header that names its boundary. */
export async function encodeForm(form: FormData) {
  const encoded = new Response(form);
  return [Buffer.from(await encoded.arrayBuffer()), { 'content-type': encoded.headers.get('content-type')! }] as const;
}

/** Sends `multipart/form-data`. A Buffer is a file, and what is not text is written as JSON. */
export async function postForm(client: HttpClient, url: string, fields: Record<string, unknown>) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (Buffer.isBuffer(value)) form.append(name, new Blob([new Uint8Array(value)]), 'picture.png');
    else if (value !== undefined) form.append(name, typeof value === 'string' ? value : JSON.stringify(value));
  }
  return client.post(url, ...(await encodeForm(form)));
}
