import { randomUUID } from 'node:crypto';
import { repriced } from '../../dist/libs/orders/src/units/runs.js';
import { toData, toRuns } from '../../dist/libs/orders/src/units/units-data.js';

/**
 * A way to store the units of one item. Each is written in as few statements as it allows.
 *
 * @typedef {(text: string, values?: unknown[]) => Promise<object[]>} Query
 * @typedef {object} Layout
 * @property {(query: Query, quantity: number) => Promise<void>} create Makes its tables, and an item with bare units.
 * @property {(query: Query) => Promise<object[]>} load Gives units, or runs of them with a `count`.
 * @property {(query: Query, loaded: object[], priced: object[]) => Promise<void>} save Takes runs from pricing.
 * @property {string} bytes SQL for the size of the live rows.
 */

const KEY = randomUUID();

function perUnit(units, priced) {
  const adjustments = priced.flatMap((run) => Array(run.count).fill(run.adjustments));
  return units.map(({ id }, index) => ({
    id,
    adjustments: adjustments[index].map((adjustment) => ({ ...adjustment, id: randomUUID(), orderItemUnit: id })),
  }));
}

/** @type {Layout} */
const threeTables = {
  async create(query, quantity) {
    await query('create table item (id bigint primary key)');
    await query('create table unit (id bigserial primary key, item_id bigint references item, shipment_id bigint)');
    await query(`create table adjustment (id bigserial primary key, unit_id bigint references unit, type text,
      label text, amount bigint, neutral boolean, locked boolean, origin_code text, details jsonb)`);
    await query('create index on unit (item_id)');
    await query('create index on adjustment (unit_id)');
    await query('insert into item values (1)');
    await query('insert into unit (item_id) select 1 from generate_series(1, $1)', [quantity]);
  },
  load: (query) =>
    query(`select unit.id, coalesce(json_agg(a order by a.id) filter (where a.id is not null), '[]') as adjustments
      from unit left join adjustment a on a.unit_id = unit.id where item_id = 1 group by unit.id order by unit.id`),
  async save(query, units, priced) {
    const adjustments = priced.flatMap((run) => Array(run.count).fill(run.adjustments));
    const rows = units.flatMap(({ id }, index) =>
      adjustments[index].map(({ originCode, ...rest }) => ({ ...rest, origin_code: originCode, unit_id: id })),
    );
    const columns = 'unit_id, type, label, amount, neutral, locked, origin_code, details';
    await query('delete from adjustment where unit_id in (select id from unit where item_id = 1)');
    await query(
      `insert into adjustment (${columns}) select ${columns} from json_populate_recordset(null::adjustment, $1)`,
      [JSON.stringify(rows)],
    );
  },
  bytes: `select ${['item', 'unit', 'adjustment'].map((table) => `(select sum(pg_column_size(t.*)) from ${table} t)`).join(' + ')}`,
};

/** @returns {Layout} */
function inJsonb({ bare, read, write }) {
  return {
    async create(query, quantity) {
      await query('create table item (id bigint primary key, units_data jsonb)');
      await query('insert into item values (1, $1)', [JSON.stringify(bare(quantity))]);
    },
    load: async (query) => read((await query('select units_data from item where id = 1'))[0].units_data),
    save: (query, loaded, priced) =>
      query('update item set units_data = $1 where id = 1', [JSON.stringify(write(loaded, priced))]),
    bytes: 'select pg_column_size(id) + pg_column_size(units_data) from item',
  };
}

export const layouts = {
  'three tables': threeTables,
  'JSONB, an element per unit': inJsonb({
    bare: (quantity) => Array.from({ length: quantity }, () => ({ id: randomUUID(), adjustments: [] })),
    read: (units) => units,
    write: perUnit,
  }),
  'JSONB, runs': inJsonb({
    bare: (count) => [{ count }],
    read: (data) => toRuns(data, KEY),
    write: (runs, priced) => toData(repriced(runs, priced, null, KEY)),
  }),
};
