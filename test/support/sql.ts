import pg from 'pg';

/** Runs statements on a connection of their own, and gives the rows of the last. */
export async function runSql(url: string, ...statements: string[]) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    let rows: pg.QueryResultRow[] = [];
    for (const statement of statements) rows = (await client.query(statement)).rows;
    return rows;
  } finally {
    await client.end();
  }
}

export const withDatabaseName = (url: string, name: string) => url.replace(/^(\w+:\/\/[^/?]*)[^?]*/, `$1/${name}`);
