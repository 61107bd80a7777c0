import { cartwright, tenfold } from './cartwright/target.mjs';
import { withContenders } from './contenders.mjs';
import { measure } from './measure.mjs';
import { addAndRemove, addToCart, readCart, scenarios } from './scenarios.mjs';
import { table } from './table.mjs';

const SHOP = '1,000 to 10,000 products and orders';

/** The report on how our own cost grows with the shop, with a cart's lines and with a line's quantity. */
export function measureGrowth(postgres, options) {
  return withContenders([cartwright, tenfold], postgres, async ([small, large]) => {
    const inBothShops = (name) => [name, SHOP, [small, scenarios[name]], [large, scenarios[name]]];
    const pairs = [
      ...['list', 'detail', 'orders', 'cart', 'add'].map(inBothShops),
      ['cart', '20 to 200 lines', [small, readCart(20)], [small, readCart(200)]],
      ['add', '20 to 200 lines', [small, addToCart(20)], [small, addToCart(200)]],
      ['add and remove a line', '1 to 80,995 units', [small, addAndRemove(1)], [small, addAndRemove(80_995)]],
    ];
    const growth = [];
    for (const [scenario, grows, ...sides] of pairs) {
      console.error(`Running ${scenario}, ${grows}`);
      const entries = sides.map(([contender, scenario]) => ({ contender, scenario }));
      // There are many pairs and no slow server to wait for, so the turns are short.
      const [before, after] = await measure(entries, postgres, { ...options, seconds: options.seconds * 0.4 });
      growth.push({ scenario, grows, before: before.perSecond, after: after.perSecond });
    }
    const rows = growth.map((row) => [...Object.values(row), row.before / row.after]);
    const headings = ['scenario', 'growth', 'per second before', 'per second after', 'times the cost'];
    return { text: table(headings, rows), data: { growth } };
  });
}
