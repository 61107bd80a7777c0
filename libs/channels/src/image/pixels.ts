import type { Sharp } from 'sharp';
import type { ImageFormat } from './image-format.js';
import type { Size } from './image-url.js';

/** A small file can unpack to gigabytes. */
const MAX_PIXELS = 50_000_000;
const MAX_SIDE = 16_383;

/** sharp is loaded at first use, which keeps libvips out of the start and out of processes that see no image. */
async function open(content: Buffer): Promise<Sharp> {
  const { default: sharp } = await import('sharp');
  return sharp(content, { failOn: 'error', limitInputPixels: false, autoOrient: true });
}

/** Why this is not an image that can be shown, found by decoding it. */
export async function flawIn(content: Buffer, format: ImageFormat): Promise<string | undefined> {
  const image = await open(content);
  try {
    const { width, height, format: decoder } = await image.metadata();
    if (decoder !== (format.name === 'avif' ? 'heif' : format.name)) return 'The file is not what it starts as.';
    if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
      return `The image is too large: the limits are ${MAX_SIDE} pixels a side and ${MAX_PIXELS} in all.`;
    }
    await image.resize(16, 16, { fit: 'fill' }).raw().toBuffer();
    return undefined;
  } catch {
    return 'The image is damaged or cut off.';
  }
}

/** The image upright and cropped to fill `size`, in its own format and without its metadata. */
export async function cropped(content: Buffer, format: ImageFormat, size: Size): Promise<Buffer> {
  return (await open(content))
    .resize({ ...size, fit: 'cover' })
    .toFormat(format.name)
    .toBuffer();
}
