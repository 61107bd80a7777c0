import { createHash } from 'node:crypto';
import { DefaultNamingStrategy, type Table } from 'typeorm';

const LONGEST_IDENTIFIER = 63;

function snakeCase(name: string): string {
  return name
    .replace(/([A-Z]+)([A-Z][a-z])/g, '$1_$2')
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replaceAll('.', '_')
    .toLowerCase();
}

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 6);

/** PostgreSQL would cut a long name silently, and two cut names may be equal; a digest keeps them apart. */
function fit(stem: string, suffix = ''): string {
  if (stem.length + suffix.length <= LONGEST_IDENTIFIER) return stem + suffix;
  const tail = `_${digest(stem)}${suffix}`;
  return stem.slice(0, LONGEST_IDENTIFIER - tail.length) + tail;
}

/** `ProductVariant.product` is `product_variant.product_id`, kept by `product_variant_product_id_fkey`. */
export class SnakeCaseNamingStrategy extends DefaultNamingStrategy {
  override tableName(className: string, givenName: string | undefined): string {
    return givenName ?? fit(snakeCase(className));
  }

  override columnName(property: string, givenName: string | undefined, prefixes: string[]): string {
    return [...prefixes.map(snakeCase), givenName || snakeCase(property)].join('_');
  }

  override joinColumnName(relation: string, referencedColumn: string): string {
    return snakeCase(`${relation}_${referencedColumn}`);
  }

  /** Named after the owning property (`product_channels`), since two relations may join the same two tables. */
  override joinTableName(ownerTable: string, _otherTable: string, property: string): string {
    return fit(`${ownerTable}_${snakeCase(property)}`);
  }

  override joinTableColumnName(table: string, property: string, column?: string): string {
    return `${table}_${column ?? snakeCase(property)}`;
  }

  override primaryKeyName(table: Table | string): string {
    return this.constraint(table, [], 'pkey');
  }

  override uniqueConstraintName(table: Table | string, columns: string[]): string {
    return this.constraint(table, columns, 'key');
  }

  override relationConstraintName(table: Table | string, columns: string[], where?: string): string {
    return this.constraint(table, where ? [...columns, digest(where)] : columns, 'rel');
  }

  override foreignKeyName(table: Table | string, columns: string[]): string {
    return this.constraint(table, columns, 'fkey');
  }

  override indexName(table: Table | string, columns: string[], where?: string): string {
    return this.constraint(table, where ? [...columns, digest(where)] : columns, 'idx');
  }

  override checkConstraintName(table: Table | string, expression: string): string {
    return this.constraint(table, [digest(expression)], 'check');
  }

  override exclusionConstraintName(table: Table | string, expression: string): string {
    return this.constraint(table, [digest(expression)], 'excl');
  }

  private constraint(table: Table | string, parts: string[], kind: string): string {
    return fit([this.getTableName(table), ...parts.map(snakeCase)].join('_'), `_${kind}`);
  }
}
