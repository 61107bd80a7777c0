import { Crud, Ctx, groupsOf, Operation, Reader, type RequestContext, ResourceController } from '#lib/api';
import { digestOf, newSecret } from '#lib/auth';
import { AdminUser } from '../administrator/admin-user.entity.js';
import { ApiKey, KEY_PREFIX } from './api-key.entity.js';

const { admin } = groupsOf('api_key');
const HINT_LENGTH = KEY_PREFIX.length + 4;

@ResourceController('admin', ApiKey)
@Operation.list('/api-keys', { name: 'cartwright_api_admin_api_key_get_collection' })
@Operation.get('/api-keys/{id}', { name: 'cartwright_api_admin_api_key_get' })
@Operation.put('/api-keys/{id}', { name: 'cartwright_api_admin_api_key_put' })
@Operation.delete('/api-keys/{id}', { name: 'cartwright_api_admin_api_key_delete', summary: 'Revokes a key.' })
export class AdminApiKeyController {
  constructor(
    private readonly crud: Crud,
    private readonly reader: Reader,
  ) {}

  @Operation.post('/api-keys', {
    name: 'cartwright_api_admin_api_key_post',
    groups: [...admin.show, ...admin.named('secret:show')],
  })
  async create(@Ctx() context: RequestContext): Promise<object> {
    const key = KEY_PREFIX + newSecret();
    const { id } = await this.crud.create<ApiKey>(context, (apiKey) => {
      apiKey.digest = digestOf(key);
      apiKey.hint = key.slice(0, HINT_LENGTH);
      apiKey.owner = Object.assign(new AdminUser(), { id: context.caller!.id });
    });
    return Object.assign(await this.reader.byId(context, id), { key });
  }
}
