import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Plan, ResourceModel } from '#lib/api';

/** A word that is neither a column of a row nor the start of `order by`. */
const WORD = /(?<![.\w]"?)(?!order by)\w+/gi;

/** A column of one table that holds the same ids as a column of another. */
export interface Edge {
  readonly from: string;
  readonly fromColumn: string;
  readonly to: string;
  readonly toColumn: string;
}

/** The tables of the entities, plugins' included, and the foreign keys between them. */
@Injectable()
export class Tables {
  private readonly edges = new Map<string, Edge[]>();

  constructor(dataSource: DataSource) {
    const tables = dataSource.entityMetadatas.filter(({ tableType }) => tableType !== 'view');
    for (const { tableName } of tables) this.edges.set(tableName, []);
    for (const key of tables.flatMap(({ foreignKeys }) => foreignKeys)) {
      if (key.referencedColumnNames.join() !== 'id') continue;
      const [child, parent] = [key.entityMetadata.tableName, key.referencedEntityMetadata.tableName];
      const [column] = key.columnNames;
      this.edges.get(child)!.push({ from: child, fromColumn: column, to: parent, toColumn: 'id' });
      this.edges.get(parent)!.push({ from: parent, fromColumn: 'id', to: child, toColumn: column });
    }
  }

  /** Foreign keys, followed in either direction. */
  edgesFrom(table: string): readonly Edge[] {
    return this.edges.get(table) ?? [];
  }

  /** Errs on the side of too many: any word that is the name of a table counts. */
  namedIn(statement: string): string[] {
    return [...new Set(statement.match(WORD))].filter((word) => this.edges.has(word));
  }

  /** What a plan's fields and visibility rules read. */
  readBy(plan: Plan): string[] {
    const { text, where } = plan.statements.base();
    return this.namedIn(`${plan.view.model.table} ${text} ${where}`);
  }

  /** The tables of a resource's own relations. */
  around({ entity }: ResourceModel): string[] {
    return (entity?.relations ?? [])
      .flatMap((relation) => [relation.inverseEntityMetadata, relation.junctionEntityMetadata ?? []].flat())
      .map(({ tableName }) => tableName)
      .filter((name) => this.edges.has(name));
  }
}
