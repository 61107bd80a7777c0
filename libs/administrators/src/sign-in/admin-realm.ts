import type { Realm } from '#lib/auth';

export const adminRealm: Realm = {
  section: 'admin',
  table: 'admin_user',
  idByLogin: `select coalesce(
    (select id from admin_user where email_canonical = $1),
    (select id from admin_user where username_canonical = $1))`,
  owner: { key: 'adminUser', collection: '/administrators', column: 'id' },
};
