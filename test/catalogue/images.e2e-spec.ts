import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { Files } from '#lib/platform';
import { ADMIN, succeeded } from '../support/index.js';
import { ADMIN_API, SHOP } from '../support/paths.js';
import { encodeForm } from '../support/walk/forms.js';
import { type Catalogue, openCatalogue, outcome } from './catalogue.js';

let shop: Catalogue;
const LIMIT = 100_000;
const PRODUCT = 'products/RECIPES/images';
const TAXON = 'taxons/KITCHEN/images';
const avatar = () => `administrators/${shop.ids.admin.id}/avatar-image`;

const picture = (width = 64, height = 32) => sharp({ create: { width, height, channels: 3, background: 'teal' } });
const png = () => picture().png().toBuffer();

function encoded(content: Buffer | undefined, fields: Record<string, string> = {}) {
  const form = new FormData();
  if (content) form.set('file', new Blob([new Uint8Array(content)], { type: 'image/jpeg' }), '../photo.jpg');
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return encodeForm(form);
}
const upload = async (path: string, content?: Buffer, fields?: Record<string, string>) =>
  shop.admin.post(`${ADMIN_API}/${path}`, ...(await encoded(content, fields)));
const fetchImage = (url: string, preset = 'sylius_original') =>
  shop.http.get(new URL(url).pathname.replace('sylius_original', preset));

async function storedFiles() {
  await shop.jobs.drain();
  const media = join(shop.settings.dataDir, 'media');
  return existsSync(media)
    ? readdirSync(media, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
    : [];
}

function open() {
  beforeAll(async () => {
    shop = await openCatalogue(
      {
        AdminUser: {
          second: {
            email: 'second@example.com',
            username: 'second',
            localeCode: 'en_US',
            plainPassword: 'second-password',
          },
        },
        ProductImage: { elsewhere: { owner: '@apron', path: 'https://images.example.com/apron.jpg' } },
      },
      { CARTWRIGHT_MAX_IMAGE_SIZE: String(LIMIT) },
    );
  });
  afterAll(() => shop.close());
}

describe('an upload', () => {
  open();

  it.each(['jpeg', 'png', 'gif', 'webp', 'avif'] as const)(
    'is served as the %s that it is, and in presets',
    async (format) => {
      const content = await picture().toFormat(format).toBuffer();
      const { path } = await succeeded(upload(PRODUCT, content));
      const original = await fetchImage(path);
      expect(original.bytes.equals(content)).toBe(true);
      expect(original.headers).toMatchObject({
        'content-type': `image/${format}`,
        'x-content-type-options': 'nosniff',
        'content-security-policy': "default-src 'none'; sandbox",
      });
      const small = await fetchImage(path, 'sylius_small');
      expect(small.headers['content-type']).toBe(`image/${format}`);
      expect(await sharp(small.bytes).metadata()).toMatchObject({ width: 120, height: 90 });
    },
  );

  it('takes a type and variants of the product', async () => {
    const variant = `${ADMIN_API}/product-variants/RECIPES`;
    const image = await succeeded(upload(PRODUCT, await png(), { type: 'cover', 'productVariants[]': variant }));
    expect(image).toMatchObject({ type: 'cover', productVariants: [variant] });
  });

  it('is linked in the preset that imageFilter names, while an image hosted elsewhere keeps its URL', async () => {
    const [apron, , recipes] = (await shop.http.get(`${SHOP}/products?imageFilter=sylius_large`)).body['hydra:member'];
    expect(apron.images[0].path).toBe('https://images.example.com/apron.jpg');
    expect(recipes.images[0].path).toContain('/media/image/sylius_large/');
    expect((await shop.http.get(`${SHOP}/products?imageFilter=huge`)).status).toBe(400);
  });

  it('is the only kind of file that is served', async () => {
    const { path } = await succeeded(upload(TAXON, await png()));
    const stored = path.split('sylius_original/')[1];
    await fetchImage(path, 'sylius_small');
    await shop.app.get(Files).store('page.png', '<html></html>');
    await shop.app.get(Files).store('broken.png', (await png()).subarray(0, 40));
    for (const url of [
      `huge/${stored}`,
      'sylius_original/page.png',
      'sylius_small/broken.png',
      'sylius_small/absent.png',
      `sylius_medium/cache/120x90/${stored}`,
      `sylius_original/..%2Fmedia%2F${stored}`,
      'sylius_original/a%00.png',
    ]) {
      expect([url, (await shop.http.get(`/media/image/${url}`)).status]).toEqual([url, 404]);
    }
  });
});

describe('a refused upload', () => {
  open();
  afterEach(async () => expect(await storedFiles()).toEqual([]));

  it.each<[string, () => Promise<Buffer> | Buffer]>([
    ['text', () => Buffer.from('Not a picture')],
    ['nothing', () => Buffer.alloc(0)],
    ['SVG', () => Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>')],
    ['the start of an image', async () => (await png()).subarray(0, 90)],
    ['too many pixels', () => picture(16_384, 1).png().toBuffer()],
    ['one byte too many', async () => Buffer.concat([await png()], LIMIT + 1)],
    ['far too many bytes', async () => Buffer.concat([await png(), randomBytes(30 * LIMIT)])],
  ])('has a file of %s', async (_, content) => {
    for (const path of [PRODUCT, TAXON, avatar()])
      expect(outcome(await upload(path, await content()))).toEqual([422, 'file']);
  });

  it('is answered over a socket too, whether or not its length is declared', async () => {
    const url = `${await shop.listen()}${ADMIN_API}/${PRODUCT}`;
    const { token } = await succeeded(shop.http.post(`${ADMIN_API}/administrators/token`, ADMIN));
    const [bytes, type] = await encoded(Buffer.concat([await png()], 50 * LIMIT));
    const headers = { ...type, authorization: `Bearer ${token}` };
    const whole = new Blob([new Uint8Array(bytes)]);
    for (const body of [whole, whole.stream()]) {
      const answer = await fetch(url, { method: 'POST', headers, body, duplex: 'half' });
      expect(outcome({ status: answer.status, body: await answer.json() })).toEqual([422, 'file']);
    }
  });

  it('has no file, or is not a whole form', async () => {
    const [body, headers] = await encoded(await png());
    const url = `${ADMIN_API}/${PRODUCT}`;
    expect((await upload(PRODUCT, undefined, { type: 'cover' })).status).toBe(400);
    expect((await shop.admin.post(url, { file: 'photo.png' })).status).toBe(400);
    expect((await shop.admin.post(url, body.subarray(0, -60), headers)).status).toBe(400);
    expect((await shop.admin.post(url, body, { 'content-type': 'multipart/form-data' })).status).toBe(400);
    expect((await shop.http.post(url, body, headers)).status).toBe(401);
  });

  it('has no owner, or fields that do not fit', async () => {
    expect((await upload('products/UNKNOWN/images', await png())).status).toBe(404);
    expect((await upload('administrators/99999999999999999999/avatar-image', await png())).status).toBe(404);
    expect((await upload(TAXON, await png(), { type: 'a\0b' })).status).toBe(400);
    expect(outcome(await upload(TAXON, await png(), { type: 'x'.repeat(256) }))).toEqual([422, 'type']);
    const foreign = { 'productVariants[]': `${ADMIN_API}/product-variants/KETTLE` };
    expect(outcome(await upload(PRODUCT, await png(), foreign))).toEqual([422, '']);
  });
});

describe('the files of an image', () => {
  open();

  it.each<[string, () => string, () => string | undefined]>([
    ['the image', () => PRODUCT, () => undefined],
    ['the avatar', avatar, () => undefined],
    ['its product', () => PRODUCT, () => 'products/RECIPES'],
    ['its taxon', () => TAXON, () => 'taxons/KITCHEN'],
    [
      'its administrator',
      () => `administrators/${shop.ids.second.id}/avatar-image`,
      () => `administrators/${shop.ids.second.id}`,
    ],
  ])('go with %s', async (_, path, owner) => {
    const image = await succeeded(upload(path(), await png()));
    await fetchImage(image.path, 'sylius_small');
    expect(await storedFiles()).toHaveLength(2);
    await succeeded(shop.admin.delete(owner() ? `${ADMIN_API}/${owner()}` : image['@id']));
    expect(await storedFiles()).toEqual([]);
  });

  it('are replaced by a new avatar, also by several at once', async () => {
    const content = await png();
    await Promise.all([1, 2, 3].map(() => succeeded(upload(avatar(), content))));
    expect(await storedFiles()).toHaveLength(1);
    expect((await fetchImage((await shop.admin.get(`${ADMIN_API}/${avatar()}`)).body.path)).status).toBe(200);
  });
});
