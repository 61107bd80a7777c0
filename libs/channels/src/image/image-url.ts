import { applyDecorators } from '@nestjs/common';
import { Column } from 'typeorm';
import { badRequest, type Context, Field, type Parameter } from '#lib/api';

export const MEDIA_PREFIX = '/media/image';

const ORIGINAL = 'sylius_original';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The size that each preset crops an image to fill. Null leaves the image as it is. */
export const imagePresets: ReadonlyMap<string, Size | null> = new Map([
  [ORIGINAL, null],
  ['sylius_small', { width: 120, height: 90 }],
  ['sylius_medium', { width: 240, height: 180 }],
  ['sylius_large', { width: 640, height: 480 }],
  ['sylius_shop_product_original', null],
  ['sylius_shop_product_small_thumbnail', { width: 300, height: 400 }],
  ['sylius_shop_product_thumbnail', { width: 600, height: 800 }],
  ['sylius_shop_product_large_thumbnail', { width: 1200, height: 1600 }],
  ['sylius_shop_taxon_thumbnail', { width: 1200, height: 300 }],
  ['sylius_admin_avatar', { width: 200, height: 200 }],
  ['sylius_admin_product_original', null],
  ['sylius_admin_product_thumbnail', { width: 200, height: 200 }],
  ['sylius_admin_product_large_thumbnail', { width: 600, height: 800 }],
]);

function presetIn(query: URLSearchParams): string {
  const preset = query.get('imageFilter') || ORIGINAL;
  if (!imagePresets.has(preset)) {
    throw badRequest(`There is no imageFilter "${preset}". Use one of: ${[...imagePresets.keys()].join(', ')}.`);
  }
  return preset;
}

export const isHostedElsewhere = (path: string): boolean => /^https?:\/\//i.test(path);

/** The URL of an image in the preset that the request asks for. An image hosted elsewhere keeps its URL. */
export function imageUrl(path: string, { origin, query }: Pick<Context, 'origin' | 'query'>): string {
  const preset = presetIn(query);
  if (isHostedElsewhere(path)) return path;
  return `${origin}${MEDIA_PREFIX}/${preset}/${path.split('/').map(encodeURIComponent).join('/')}`;
}

const imageFilter: Parameter = {
  name: 'imageFilter',
  description: 'The preset that the URLs of images lead to.',
  schema: { type: 'string', enum: [...imagePresets.keys()], default: ORIGINAL },
  check: presetIn,
};

/** Goes on `path`, which holds a stored path or an absolute URL and is always sent as a URL. */
export const ImagePath = (): PropertyDecorator =>
  applyDecorators(
    Column('text'),
    Field<{ path: string }>({
      needs: ['path'],
      parameters: [imageFilter],
      get: ({ path }, context) => imageUrl(path, context),
    }),
  );
