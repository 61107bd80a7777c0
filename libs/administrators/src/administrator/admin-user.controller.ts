import { groupsOf, Operation, ResourceController } from '#lib/api';
import { AdminUser } from './admin-user.entity.js';

@ResourceController('admin', AdminUser)
@Operation.list('/administrators')
@Operation.get('/administrators/{id}')
@Operation.post('/administrators')
@Operation.put('/administrators/{id}')
@Operation.delete('/administrators/{id}')
@Operation.get('/administrators/{id}/role', {
  name: 'cartwright_api_admin_admin_user_get_role',
  summary: "Shows an administrator's role. Null is full access.",
  groups: groupsOf('admin_user').admin.named('role:show'),
})
export class AdminUserController {}
