import type { Realm } from '#lib/auth';

export const shopRealm: Realm = {
  section: 'shop',
  table: 'shop_user',
  owner: { table: 'customer', column: 'customer_id', key: 'customer', collection: '/customers' },
};
