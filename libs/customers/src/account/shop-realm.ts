import type { Realm } from '#lib/auth';

export const shopRealm: Realm = {
  section: 'shop',
  table: 'shop_user',
  idByLogin: `select coalesce(
    (select account.id from shop_user account join customer on customer.id = account.customer_id
     where customer.email_canonical = $1),
    (select min(id) from shop_user where username_canonical = $1))`,
  owner: { key: 'customer', collection: '/customers', column: 'customer_id' },
};
