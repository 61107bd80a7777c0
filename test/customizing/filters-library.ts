import { Expose } from 'class-transformer';
import { Column, Entity } from 'typeorm';
import { Field, HasMany, Id, Moment, OpenApi, RefersTo, Resource } from '#lib/api';
import { shop } from '../support/index.js';
import { type Customization, startCustomizedApp } from './customized-shop.js';

const Shown = () => Expose({ groups: ['read'] });

@Entity()
@Resource({
  crud: { shop: ['list', 'get'] },
  defaults: { groups: ['writer'] },
  visibility: { shop: { item: (row) => `not ${row}.anonymous` } },
})
export class Writer {
  @Id() id!: number;
  @Column('varchar') @Expose({ groups: ['writer', 'byline'] }) name!: string;
  @Column('varchar') @Expose({ groups: ['writer', 'byline'] }) lastName!: string;
  @Column('boolean') anonymous!: boolean;
  @HasMany(() => Book, 'writer', { only: { shop: (row) => `${row}.available` } })
  @Expose({ groups: ['writer'] })
  books!: Book[];
}

@Entity()
@Resource({ crud: { shop: ['list', 'get'], admin: ['list', 'get'] }, defaults: { groups: ['read'] } })
export class Book {
  @Id() @Shown() id!: number;
  @Column('varchar') @Shown() title!: string;
  @Column('varchar', { unique: true }) @Shown() ean!: string;
  @Column('integer') @Shown() pages!: number;
  @Column('boolean') @Shown() available!: boolean;
  @Column('enum', { enum: ['paper', 'cloth'] }) @Shown() binding!: string;
  @Moment() @Shown() publishedAt!: Date | null;
  @RefersTo(() => Writer, { nullable: true }) @Shown() writer!: Writer | null;
  @Column('integer') @Shown() @Field({ security: "is_granted('ROLE_ADMIN') || object.pages > 1000" }) cost!: number;
  @Column('varchar') @Expose({ groups: ['detail'] }) shelf!: string;
  @Column('varchar') @Expose({ groups: ['internal'] }) note!: string;
  @Field<Book>({ type: 'boolean', needs: ['pages'], get: ({ pages }) => pages > 400 }) @Shown() thick!: boolean;
}

export const [DUNE, MESSIAH, EMMA, WOOL] = ['Dune', 'Dune Messiah', 'Emma', '100% Wool'];

const ROWS = [
  `insert into writer (id, name, last_name, anonymous)
    values (1, 'Frank', 'Herbert', false), (2, 'Jane', 'Austen', false), (3, 'Zed', 'Nobody', true)`,
  `insert into book (id, title, ean, pages, available, binding, published_at, writer_id, cost, shelf, note) values
    (1, '${DUNE}', '111', 412, true, 'paper', '1965-08-01Z', 1, 5, 'A', 'n'),
    (2, '${MESSIAH}', '222', 256, false, 'cloth', '1969-10-15Z', 1, 7, 'A', 'n'),
    (3, '${EMMA}', '${DUNE}', 474, true, 'paper', null, 3, 9, 'B', 'n'),
    (4, '${WOOL}', '444', 90, true, 'cloth', '2020-01-01Z', null, 1, 'C', 'n')`,
];

export interface Described {
  name: string;
  in: string;
  description?: string;
  required?: boolean;
  schema: Record<string, unknown>;
}

/** The test shop with four books, configured by one YAML file and by code. */
export async function startLibrary(yaml: string, configure?: Customization['configure']) {
  const app = await startCustomizedApp({ yaml, entities: [Book, Writer], configure });
  await app.load(shop);
  for (const statement of ROWS) await app.database.query(statement);

  const get = (path: string, headers?: Record<string, string>) => app.http.get(`/api/v2/shop/${path}`, headers);
  async function operationAt(path: string, section = 'shop') {
    const document = JSON.parse(JSON.stringify(await app.app.get(OpenApi).document()));
    return { operation: document.paths[`/api/v2/${section}/${path}`].get, components: document.components };
  }
  return {
    ...app,
    get,
    operationAt,
    /** One field of each member of a list that must answer 200. */
    async list(path: string, field = 'title', headers?: Record<string, string>) {
      const { status, body, text } = await get(path, headers);
      if (status !== 200) throw new Error(`${path} was answered with ${status}: ${text}`);
      return body['hydra:member'].map((member: Record<string, unknown>) => member[field]);
    },
    /** The parameters of a GET in the OpenAPI document, by name. */
    async documented(path: string, section = 'shop'): Promise<Record<string, Described>> {
      const { operation, components } = await operationAt(path, section);
      const all: Described[] = operation.parameters.map((each: { $ref?: string }) =>
        each.$ref ? components.parameters[each.$ref.split('/').at(-1)!] : each,
      );
      return Object.fromEntries(all.map((each) => [each.name, each]));
    },
    /** The property of each variable in `hydra:search`. */
    async searchable(path: string): Promise<Record<string, string | null>> {
      const mapping: Record<string, string>[] = (await get(path)).body['hydra:search']?.['hydra:mapping'] ?? [];
      return Object.fromEntries(mapping.map(({ variable, property }) => [variable, property]));
    },
  };
}

export type Library = Awaited<ReturnType<typeof startLibrary>>;

/** YAML for one more list of books. */
export const listAt = (path: string, settings: string) =>
  `    ${path.replaceAll('-', '_')}: { method: GET, path: /shop/${path}, ${settings} }`;
