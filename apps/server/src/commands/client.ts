import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { UserError } from '#lib/settings';
import { defineCommand, withContext } from './command.js';
import { sectionNamed, sectionOption } from './section-option.js';

export const client = defineCommand({
  summary: "Write the TypeScript types of this shop's API, for createClient of cartwright-commerce/client.",
  operands: ['FILE'],
  options: {
    section: sectionOption,
    check: { type: 'boolean', help: 'Write nothing, and fail if the file is out of date' },
  },
  async run(options, [file]) {
    if (!/\.[cm]?ts$/.test(file)) throw new UserError(`${file}: name a TypeScript file, such as src/api.ts.`);
    const section = await sectionNamed(options.section);
    const { clientTypes, OpenApi } = await import('#lib/api');
    const source = await clientTypes(await withContext((app) => app.get(OpenApi).document(section)));
    if (options.check) {
      const present = await readFile(file, 'utf8').catch(() => undefined);
      if (present !== source) throw new UserError(`${file} is out of date. Run this again without --check.`);
      return console.log(`${file} is up to date.`);
    }
    try {
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, source);
    } catch (cause) {
      throw new UserError(`Cannot write ${file}: ${(cause as Error).message}`, { cause });
    }
    console.log(`Wrote ${file}.`);
  },
});
