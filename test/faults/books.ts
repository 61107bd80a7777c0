import assert from 'node:assert/strict';
import type { Site } from './site.js';
import { PLENTY } from './stocked-shop.js';

const sumOf = (adjustments: string) => `(select coalesce(sum((each->>'amount')::bigint), 0)
  from jsonb_array_elements(${adjustments}) each where not coalesce((each->>'neutral')::boolean, false))`;
const COUNT = "coalesce((run->>'count')::bigint, 1)";
const overRuns = (term: string) => `(select sum(${term}) from jsonb_array_elements(item.units_data) run)`;

/** Each finds the rows that break a rule, from the tables alone. */
const RULES = {
  "a line's units are as many as its quantity": `select item.id from order_item item join "order" on "order".id = order_id
    where state <> 'cart' and quantity is distinct from ${overRuns(COUNT)}`,
  "a line's total is that of its units": `select item.id from order_item item join "order" on "order".id = order_id
    where state <> 'cart' and item.total is distinct from
      ${overRuns(`${COUNT} * (unit_price + ${sumOf("run->'adjustments'")})`)} + ${sumOf('item.adjustments_data')}`,
  "an order's total is that of its lines and its shipping": `select id from "order" where state <> 'cart' and (
    items_total is distinct from (select sum(total) from order_item where order_id = "order".id)
    or total <> items_total + shipping_total or shipping_total <> 500)`,
  'an order has one payment, of its total, and one shipment': `select id from "order" where state <> 'cart' and (
    array(select amount from payment where order_id = "order".id) <> array[total]
    or (select count(*) from shipment where order_id = "order".id) <> 1)`,
  'unpaid units are on hold, and paid ones have left the stock': `select code from product_variant variant, lateral (
      select coalesce(sum(quantity) filter (where payment_state <> 'paid'), 0) as held,
        coalesce(sum(quantity) filter (where payment_state = 'paid'), 0) as sold
      from order_item join "order" on "order".id = order_id where variant_id = variant.id and state <> 'cart') ordered
    where code ~ '^(STOCKED|LEFT|RIGHT)' and (on_hold <> held or on_hand <> ${PLENTY} - sold)`,
  'a promotion counts the orders that have it': `select code from promotion where used <> (
    select count(*) from order_promotions join "order" on "order".id = order_id
    where promotion_id = promotion.id and state <> 'cart')`,
};

export async function assertBooksBalance(site: Site) {
  for (const [rule, offenders] of Object.entries(RULES))
    assert.deepEqual({ [rule]: await site.sql(offenders) }, { [rule]: [] });
}
