import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  fieldSettings,
  globalSettings,
  operationSettings,
  resourceSettings,
  routeSettings,
} from '../libs/api/src/config/schema/setting-tables.js';
import { CODE_ONLY, type SettingTable, text } from '../libs/api/src/config/schema/value-schemas.js';

// `UPDATE_DOCS=1 npm test -- cookbook` brings the page up to date with its sources.

const root = join(import.meta.dirname, '..');
const page = join(root, 'docs/customizing.md');

const tables: Record<string, SettingTable> = {
  file: globalSettings(),
  resource: resourceSettings(() => text),
  field: fieldSettings(() => text),
  operation: { ...routeSettings, ...operationSettings(() => text) },
};

/** A whole file without its imports, or one `const` of it. */
function snippet(file: string, name?: string) {
  const source = readFileSync(join(root, file), 'utf8');
  const code = name
    ? new RegExp(`^const ${name}\\b[^]*?^};$`, 'm').exec(source)![0]
    : source.replace(/^import [^;]*;\n|^# yaml-language-server.*\n/gm, '');
  return `\`\`\`${file.split('.').at(-1)}\n${code.trim()}\n\`\`\``;
}

function reference(table: SettingTable) {
  const settings = Object.entries(table);
  const rows = settings.flatMap(([key, setting]) => (setting === CODE_ONLY ? [] : `| \`${key}\` | ${setting[1]} |`));
  const inCode = settings.filter(([, setting]) => setting === CODE_ONLY).map(([key]) => `\`${key}\``);
  const note = inCode.length > 0 ? ['', `Only in code: ${inCode.join(', ')}.`] : [];
  return ['<!-- prettier-ignore -->', '| Setting | Meaning |', '| --- | --- |', ...rows, ...note].join('\n');
}

const refreshed = (markdown: string) =>
  markdown.replace(/(<!-- (from|settings) (\S+)(?: (\w+))? -->)[^]*?<!-- end -->/g, (_, mark, kind, source, name) =>
    [mark, kind === 'from' ? snippet(source, name) : reference(tables[source]), '<!-- end -->'].join('\n\n'),
  );

describe('the cookbook', () => {
  beforeAll(() => {
    if (process.env.UPDATE_DOCS) writeFileSync(page, refreshed(readFileSync(page, 'utf8')));
  });

  it('shows the code and the settings as they are (UPDATE_DOCS=1 rewrites it)', () => {
    const markdown = readFileSync(page, 'utf8');
    expect(markdown).toBe(refreshed(markdown));
  });

  it('has no TypeScript or YAML that does not come from an example', () => {
    const ownText = readFileSync(page, 'utf8').replace(/<!-- from [^]*?<!-- end -->/g, '');
    expect(ownText).not.toMatch(/```(ts|yaml)/);
  });
});
