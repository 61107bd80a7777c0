import type { Realm } from '#lib/auth';

export const adminRealm: Realm = {
  section: 'admin',
  table: 'admin_user',
  owner: { table: 'admin_user', column: 'id', key: 'adminUser', collection: '/administrators' },
};
