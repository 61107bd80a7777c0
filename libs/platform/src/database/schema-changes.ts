import type { DataSource } from 'typeorm';

export interface SchemaStatement {
  readonly query: string;
  readonly parameters?: unknown;
}

/** The statements that would take the database to what the entities declare, and those that would undo them. */
export async function schemaChanges(
  dataSource: DataSource,
): Promise<{ up: SchemaStatement[]; down: SchemaStatement[] }> {
  const { upQueries, downQueries } = await dataSource.driver.createSchemaBuilder().log();
  return { up: upQueries, down: downQueries.toReversed() };
}
