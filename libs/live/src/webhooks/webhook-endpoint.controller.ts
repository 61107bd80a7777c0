import { Crud, Ctx, groupsOf, Operation, Reader, type RequestContext, ResourceController } from '#lib/api';
import { newSigningSecret, SigningSecrets } from './signing-secrets.js';
import { WebhookEndpoint } from './webhook-endpoint.entity.js';
import { Webhooks } from './webhooks.js';

const { admin } = groupsOf('webhook_endpoint');
const withSecret = [...admin.show, ...admin.named('secret:show')];

@ResourceController('admin', WebhookEndpoint)
@Operation.list('/webhook-endpoints', { name: 'cartwright_api_admin_webhook_endpoint_get_collection' })
@Operation.get('/webhook-endpoints/{id}', { name: 'cartwright_api_admin_webhook_endpoint_get' })
@Operation.put('/webhook-endpoints/{id}', { name: 'cartwright_api_admin_webhook_endpoint_put' })
@Operation.delete('/webhook-endpoints/{id}', {
  name: 'cartwright_api_admin_webhook_endpoint_delete',
  summary: 'Deletes an endpoint with its deliveries.',
})
export class AdminWebhookEndpointController {
  constructor(
    private readonly crud: Crud,
    private readonly reader: Reader,
    private readonly signing: SigningSecrets,
    private readonly webhooks: Webhooks,
  ) {}

  @Operation.post('/webhook-endpoints', { name: 'cartwright_api_admin_webhook_endpoint_post', groups: withSecret })
  create(@Ctx() context: RequestContext): Promise<object> {
    return this.withNewSecret(context, 'create');
  }

  @Operation.patch('/webhook-endpoints/{id}/rotate-secret', {
    name: 'cartwright_api_admin_webhook_endpoint_patch_rotate_secret',
    summary: 'Gives an endpoint a new secret. The former one signs too for 24 hours.',
    groups: withSecret,
    writeGroups: [],
  })
  rotate(@Ctx() context: RequestContext): Promise<object> {
    return this.withNewSecret(context, 'update');
  }

  @Operation.get('/webhook-endpoints/event-types', {
    name: 'cartwright_api_admin_webhook_endpoint_get_event_types',
    summary: 'Describes each type of event that an endpoint can subscribe to.',
    groups: [],
    returns: { type: 'object', additionalProperties: { type: 'string' } },
  })
  eventTypes(): Record<string, string> {
    return Object.fromEntries(this.webhooks.eventTypes);
  }

  private async withNewSecret(context: RequestContext, write: 'create' | 'update'): Promise<object> {
    const secret = newSigningSecret();
    const { id } = await this.crud[write]<WebhookEndpoint>(context, (each) => this.signing.assign(each, secret));
    return Object.assign(await this.reader.byId(context, id), { secret });
  }
}
