export interface ImageFormat {
  /** As sharp calls it. */
  readonly name: 'jpeg' | 'png' | 'gif' | 'webp' | 'avif';
  readonly extension: string;
  readonly mediaType: string;
}

/** By their first bytes, read as Latin-1. SVG is left out because it can hold scripts. */
const FORMATS: readonly (readonly [start: string, offset: number, ImageFormat])[] = [
  ['\xff\xd8\xff', 0, { name: 'jpeg', extension: 'jpg', mediaType: 'image/jpeg' }],
  ['\x89PNG\r\n\x1a\n', 0, { name: 'png', extension: 'png', mediaType: 'image/png' }],
  ['GIF8', 0, { name: 'gif', extension: 'gif', mediaType: 'image/gif' }],
  ['WEBPVP8', 8, { name: 'webp', extension: 'webp', mediaType: 'image/webp' }],
  ['ftypavif', 4, { name: 'avif', extension: 'avif', mediaType: 'image/avif' }],
];

/** What a file claims to be by its content. A name or a declared type counts for nothing. */
export function formatOf(content: Buffer): ImageFormat | undefined {
  const head = content.toString('latin1', 0, 16);
  return FORMATS.find(([start, offset]) => head.startsWith(start, offset))?.[2];
}
