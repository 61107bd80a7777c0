import type { Context, PerSection, RowSql, Visibility } from '#lib/api';

export const isCart: RowSql = (order) => `${order}.state = 'cart'`;
export const isPlaced: RowSql = (order) => `${order}.state <> 'cart'`;

const callerIsVerified = ({ caller }: Context): boolean => caller?.verified ?? false;

/** A guest's cart that the signed-in caller takes over by using its token. */
export const isClaimable: RowSql = (order, sql) => `${sql.callerId} is not null and ${isCart(order, sql)}
  and ${order}.created_by_guest and (${order}.customer_id is null or ${order}.customer_id = ${sql.callerId})`;

/** The token is enough for an order that no account has made its own. */
const isOpenToToken: RowSql = (order) => `${order}.created_by_guest or not exists (
  select from shop_user account where account.customer_id = ${order}.customer_id)`;

const isCallers: RowSql = (order, sql) =>
  `${order}.customer_id = ${sql.callerId} and not (${isCart(order, sql)} and ${order}.created_by_guest)`;

export const orderVisibility: PerSection<Visibility> = {
  admin: { item: isPlaced },
  shop: {
    item: (order, sql) =>
      `case when ${sql.callerId} is null then ${isOpenToToken(order, sql)} else ${isCallers(order, sql)} end`,
    // Anyone can register any address, so what guests ordered under it is listed only once it is verified.
    list: (order, sql) => `${order}.customer_id = ${sql.callerId} and ${isPlaced(order, sql)}
      and ${order}.channel_id = ${sql.requiredChannelId}
      and (not ${order}.created_by_guest or ${sql.context(callerIsVerified, 'boolean')})`,
  },
};

const throughOrder: RowSql = (row, sql) => sql.visibleThrough(row, 'order');

/** For an item: whoever reaches the order. */
export const partVisibility: PerSection<Visibility> = { admin: { item: throughOrder }, shop: { item: throughOrder } };

/** For a payment or shipment, which the shop shows on its own to the signed-in owner only. */
export const privatePartVisibility: PerSection<Visibility> = {
  admin: { item: throughOrder },
  shop: { item: (row, sql) => `${sql.callerId} is not null and ${throughOrder(row, sql)}` },
};
