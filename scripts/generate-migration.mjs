// Writes the difference between the entities and a scratch database that has had every migration so far.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';

const folder = join(import.meta.dirname, '../migrations');
const [name] = process.argv.slice(2);
if (!/^[A-Z][A-Za-z]*$/.test(name ?? '')) {
  console.error('Name the migration in letters, starting with a capital: npm run migration:generate -- AddGiftNote');
  process.exit(1);
}

async function write(file, source) {
  const filepath = join(folder, file);
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
}

const migrationFiles = () =>
  readdirSync(folder)
    .map((file) => /^(\d{13})-(\w+)\.ts$/.exec(file))
    .filter(Boolean)
    .map(([, time, title]) => ({ time: Number(time), className: title + time, path: `./${time}-${title}.js` }))
    .sort((a, b) => a.time - b.time);

function writeIndex() {
  const files = migrationFiles();
  return write(
    'index.ts',
    `import type { Migration } from '#lib/platform';
    ${files.map(({ className, path }) => `import { ${className} } from '${path}';`).join('\n')}

    /** Oldest first. \`npm run migration:generate -- Name\` writes this file from the folder's contents. */
    export const migrations: Migration[] = [${files.map(({ className }) => className).join(', ')}];`,
  );
}

/** Only the database is opened: providers may need the very tables that are missing. */
async function difference() {
  const { AppModule } = await import('../apps/server/src/index.js');
  const { migrations } = await import('../migrations/index.js');
  const { DatabaseServer, loadSettings, PlatformModule, schemaChanges } = await import('#lib/platform');
  const { NestFactory } = await import('@nestjs/core');
  const { DataSource } = await import('typeorm');

  const settings = loadSettings({ CARTWRIGHT_DATA_DIR: mkdtempSync(join(tmpdir(), 'cartwright-schema-')) });
  const server = new DatabaseServer(settings);
  try {
    // Declaring the modules registers their entities with @nestjs/typeorm.
    const root = AppModule.forRoot({ settings, migrations, server });
    const { imports } = root.imports.find((entry) => entry.module === PlatformModule);
    const app = await NestFactory.createApplicationContext(
      { module: class Schema {}, imports },
      { logger: false, abortOnError: false },
    );
    return await schemaChanges(app.get(DataSource)).finally(() => app.close());
  } finally {
    await server.release();
    rmSync(settings.dataDir, { recursive: true, force: true });
  }
}

/** A table's columns and constraints get a line each. */
function layOut(query) {
  if (!query.startsWith('CREATE TABLE')) return query;
  const indent = '\n      ';
  return query
    .replace(' (', ` (${indent}`)
    .replace(/'[^']*'|, (?="\w+" \w|CONSTRAINT )/g, (match) => (match === ', ' ? `,${indent}` : match))
    .replace(/\)$/, '\n    )');
}

function statement({ query, parameters }) {
  const text = layOut(query).replace(/[\\`]|\$(?=\{)/g, '\\$&');
  return `await runner.query(\`${text}\`${parameters?.length ? `, ${JSON.stringify(parameters)}` : ''});`;
}

await writeIndex();
const { up, down } = await difference();
if (up.length === 0) {
  console.log('The migrations already match the entities; nothing was written.');
} else {
  const time = Math.max(Date.now(), ...migrationFiles().map((file) => file.time + 1));
  await write(
    `${time}-${name}.ts`,
    `import type { MigrationInterface, QueryRunner } from 'typeorm';

    export class ${name}${time} implements MigrationInterface {
      async up(runner: QueryRunner): Promise<void> {${up.map(statement).join('\n')}}

      async down(runner: QueryRunner): Promise<void> {${down.map(statement).join('\n')}}
    }`,
  );
  await writeIndex();
  console.log(`Wrote migrations/${time}-${name}.ts. Read it: a renamed column comes out as a drop and an add.`);
}
