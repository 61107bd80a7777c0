import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Files, Jobs, type Queryable } from '#lib/platform';
import { formatOf, type ImageFormat } from './image-format.js';
import { imagePresets, type Size } from './image-url.js';
import { cropped, flawIn } from './pixels.js';

const CACHE = 'cache';
const REMOVE = 'images.remove';
/** Only an upload's file is known to belong to a single row. */
const UPLOADED = /^[\da-f]{2}\/[\da-f]{30}\.\w+$/;

const cachePath = (path: string, { width, height }: Size): string => `${CACHE}/${width}x${height}/${path}`;

/** The files of images, and their presets, each of which is made when it is first asked for. */
@Injectable()
export class ImageStore {
  private readonly making = new Map<string, Promise<Buffer | undefined>>();

  constructor(
    private readonly files: Files,
    private readonly jobs: Jobs,
  ) {
    jobs.handle<string[]>(REMOVE, async (paths) => {
      for (const path of paths) await this.remove(path);
    });
  }

  /** Gives the file's path, which is random: it cannot be guessed, and never comes to mean another image. */
  async add(content: Buffer, { extension }: ImageFormat): Promise<string> {
    const name = randomBytes(16).toString('hex');
    const path = `${name.slice(0, 2)}/${name.slice(2)}.${extension}`;
    await this.files.store(path, content);
    return path;
  }

  /** Takes a path as it came in a URL. Without a size it gives the original. */
  async read(path: string, size: Size | null): Promise<Buffer | undefined> {
    // Presets of presets would let anyone fill the disk.
    if (path.toLowerCase().startsWith(`${CACHE}/`)) return undefined;
    if (!size) return this.files.read(path);
    const key = cachePath(path, size);
    const cached = await this.files.read(key);
    if (cached) return cached;
    const made = this.making.get(key) ?? this.make(path, size).finally(() => this.making.delete(key));
    this.making.set(key, made);
    return made;
  }

  async remove(path: string): Promise<void> {
    await this.files.remove(path);
    for (const size of imagePresets.values()) if (size) await this.files.remove(cachePath(path, size));
  }

  /** Has the files of these rows removed if the transaction that deletes the rows commits. */
  async release(tx: Queryable, images: readonly { path: string }[]): Promise<void> {
    const paths = images.map(({ path }) => path).filter((path) => UPLOADED.test(path));
    if (paths.length > 0) await this.jobs.enqueue(tx, REMOVE, paths);
  }

  private async make(path: string, size: Size): Promise<Buffer | undefined> {
    const original = await this.files.read(path);
    const format = original && formatOf(original);
    // A file that was copied into the folder has passed no check.
    if (!format || (await flawIn(original, format))) return undefined;
    const content = await cropped(original, format, size);
    await this.files.store(cachePath(path, size), content);
    // The image may have been removed meanwhile, and its presets must not outlive it.
    if (!(await this.files.read(path))) await this.remove(path);
    return content;
  }
}
