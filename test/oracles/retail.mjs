// Places a wholesaler's real orders through the HTTP API, and compares their totals with the files'.
// Usage: node test/oracles/retail.mjs DIR, where DIR holds retail-2011-12-09.csv and retail-2011-10-31.csv.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { withShop } from './built-shop.mjs';

const [folder] = process.argv.slice(2);

// The expected figures were worked out with decimal arithmetic, and stand in the README beside the files.
const SAMPLES = [
  { file: 'retail-2011-12-09.csv', expected: { invoices: 44, lines: 1625, pence: 20_092_060 } },
  { file: 'retail-2011-10-31.csv', invoice: '573585', expected: { invoices: 1, lines: 1114, pence: 1_687_458 } },
];

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** Cancellations, bookkeeping entries and free lines are not sales. */
function saleLines({ file, invoice }) {
  return parse(readFileSync(join(folder, file)), { columns: true })
    .filter(({ InvoiceNo }) => (invoice ? InvoiceNo === invoice : /^\d+$/.test(InvoiceNo)))
    .filter(({ Quantity, UnitPrice }) => Quantity > 0 && UnitPrice > 0 && /^\d+(\.\d\d?)?$/.test(UnitPrice))
    .map((row) => ({
      invoice: row.InvoiceNo,
      key: `${row.StockCode} at ${row.UnitPrice}`,
      name: row.Description || row.StockCode,
      price: row.UnitPrice,
      pence: Math.round(row.UnitPrice * 100),
      quantity: Number(row.Quantity),
    }));
}

/** Each distinct stock code and price becomes a variant. Gives their codes. */
async function stock(shop, lines) {
  const goods = [...new Map(lines.map((line) => [line.key, line])).values()];
  const codes = new Map(goods.map(({ key }, index) => [key, `item-${index}`]));
  const rows = goods.map(({ key, name, price }) => `${codes.get(key)},"${name.replaceAll('"', '""')}",${price}`);
  await shop.import(shop.file('goods.csv', ['Handle,Title,Variant Price', ...rows].join('\n')));
  return codes;
}

await withShop(async (shop) => {
  const codes = await stock(shop, SAMPLES.flatMap(saleLines));
  for (const sample of SAMPLES) {
    const began = performance.now();
    const lines = saleLines(sample);
    const totals = [];
    for (const invoice of new Set(lines.map((line) => line.invoice))) {
      const own = lines.filter((line) => line.invoice === invoice);
      const { tokenValue } = await shop.buy(own.map(({ key, quantity }) => [codes.get(key), quantity]));
      const { state, total, items } = await shop.readAsAdmin(`orders/${tokenValue}`);
      deepStrictEqual(
        { invoice, state, total, items: items.length, units: sum(items.map(({ quantity }) => quantity)) },
        {
          invoice,
          state: 'new',
          total: sum(own.map(({ pence, quantity }) => pence * quantity)),
          items: new Set(own.map(({ key }) => key)).size,
          units: sum(own.map(({ quantity }) => quantity)),
        },
      );
      totals.push(total);
    }
    deepStrictEqual({ invoices: totals.length, lines: lines.length, pence: sum(totals) }, sample.expected);
    const seconds = Math.round((performance.now() - began) / 1000);
    console.log(
      `${sample.file}: ${totals.length} orders, ${lines.length} lines, ${sum(totals)} pence, in ${seconds} s`,
    );
  }
});
