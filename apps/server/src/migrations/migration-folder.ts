import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { SchemaStatement } from '#lib/platform';

export interface MigrationFile {
  readonly time: number;
  readonly className: string;
  readonly stem: string;
}

/** What differs between a shop's migrations and Cartwright's own. */
export interface MigrationStyle {
  /** The module that has the type `Migration`. */
  readonly listTypeFrom: string;
  /** The module that has TypeORM's types. */
  readonly typeormFrom: string;
  readonly command: string;
}

const SHOP_STYLE: MigrationStyle = {
  listTypeFrom: 'cartwright-commerce',
  typeormFrom: 'cartwright-commerce',
  command: 'cartwright migrate --generate Name',
};

/** Files named `<time>-<Name>.ts`, and the `index.ts` that lists them. */
export class MigrationFolder {
  constructor(
    readonly path: string,
    private readonly style = SHOP_STYLE,
  ) {}

  /** Oldest first. */
  files(): MigrationFile[] {
    return (existsSync(this.path) ? readdirSync(this.path) : [])
      .map((file) => /^(\d{13})-(\w+)\.ts$/.exec(file))
      .filter((match) => match !== null)
      .map(([, time, title]) => ({ time: Number(time), className: title + time, stem: `${time}-${title}` }))
      .sort((a, b) => a.time - b.time);
  }

  writeIndex(): string {
    const files = this.files();
    return this.write('index.ts', [
      `import type { Migration } from '${this.style.listTypeFrom}';`,
      ...files.map(({ className, stem }) => `import { ${className} } from './${stem}.js';`),
      '',
      `/** Oldest first. \`${this.style.command}\` writes this file from the folder's contents. */`,
      `export const migrations: Migration[] = [${files.map(({ className }) => className).join(', ')}];`,
    ]);
  }

  add(name: string, time: number, changes: Record<'up' | 'down', SchemaStatement[]>): string {
    const method = (direction: 'up' | 'down'): string[] => [
      `  async ${direction}(runner: QueryRunner): Promise<void> {`,
      ...changes[direction].map(statement),
      '  }',
    ];
    const file = this.write(`${time}-${name}.ts`, [
      `import type { MigrationInterface, QueryRunner } from '${this.style.typeormFrom}';`,
      '',
      `export class ${name}${time} implements MigrationInterface {`,
      ...method('up'),
      '',
      ...method('down'),
      '}',
    ]);
    this.writeIndex();
    return file;
  }

  private write(name: string, lines: readonly string[]): string {
    mkdirSync(this.path, { recursive: true });
    writeFileSync(join(this.path, name), `${lines.join('\n')}\n`);
    return join(this.path, name);
  }
}

/** A table's columns and constraints get a line each. */
function layOut(query: string): string {
  if (!query.startsWith('CREATE TABLE')) return query;
  const indent = '\n      ';
  return query
    .replace(' (', ` (${indent}`)
    .replace(/'[^']*'|, (?="\w+" \w|CONSTRAINT )/g, (match) => (match === ', ' ? `,${indent}` : match))
    .replace(/\)$/, '\n    )');
}

function statement({ query, parameters }: SchemaStatement): string {
  const text = layOut(query).replace(/[\\`]|\$(?=\{)/g, '\\$&');
  const values = Array.isArray(parameters) && parameters.length > 0 ? `, ${JSON.stringify(parameters)}` : '';
  return `    await runner.query(\`${text}\`${values});`;
}
