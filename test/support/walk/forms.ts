import sharp from 'sharp';
import type { HttpClient } from '../http-client.js';

export const picture = () =>
  sharp({ create: { width: 4, height: 4, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();

/** Sends `multipart/form-data`. A Buffer is a file, and what is not text is written as JSON. */
export async function postForm(client: HttpClient, url: string, fields: Record<string, unknown>) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    if (Buffer.isBuffer(value)) form.append(name, new Blob([new Uint8Array(value)]), 'picture.png');
    else if (value !== undefined) form.append(name, typeof value === 'string' ? value : JSON.stringify(value));
  }
  const encoded = new Response(form);
  const headers = { 'content-type': encoded.headers.get('content-type')! };
  return client.post(url, Buffer.from(await encoded.arrayBuffer()), headers);
}
