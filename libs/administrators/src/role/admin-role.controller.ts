import { ApiModels, Ctx, Operation, type RequestContext, ResourceController } from '#lib/api';
import type { AdminCaller } from '../sign-in/admin-authenticator.js';
import { AdminRole } from './admin-role.entity.js';
import { ACCESS_LEVELS, accessTo, OPEN_TO_ALL, type Permissions, resourcesOf } from './permissions.js';

@ResourceController('admin', AdminRole)
@Operation.list('/roles', { name: 'cartwright_api_admin_role_get_collection' })
@Operation.get('/roles/{code}', { name: 'cartwright_api_admin_role_get' })
@Operation.post('/roles', { name: 'cartwright_api_admin_role_post' })
@Operation.put('/roles/{code}', { name: 'cartwright_api_admin_role_put' })
@Operation.delete('/roles/{code}', { name: 'cartwright_api_admin_role_delete' })
export class AdminRoleController {
  constructor(private readonly models: ApiModels) {}

  @Operation.get(`/${OPEN_TO_ALL}`, {
    name: 'cartwright_api_admin_permissions_get',
    summary: "Lists every resource with the caller's access to it.",
    returns: { type: 'object', additionalProperties: { type: 'string', enum: ACCESS_LEVELS } },
  })
  permissions(@Ctx() { caller }: RequestContext): Permissions {
    const { limits } = caller as AdminCaller;
    return Object.fromEntries(resourcesOf(this.models.operations).map((name) => [name, accessTo(name, limits)]));
  }
}
