import { Body } from '@nestjs/common';
import { Ctx, Operation, type RequestContext, ResourceController } from '#lib/api';
import { ContactMessages } from './contact-messages.js';
import { Contact } from './contact.js';

@ResourceController('shop', Contact)
export class ShopContactController {
  constructor(private readonly messages: ContactMessages) {}

  @Operation.post('/contact', {
    name: 'sylius_api_shop_contact_post_send_contact_request',
    summary: "Mails a message to the channel's contact address.",
    status: 202,
  })
  send(@Ctx() context: RequestContext, @Body() input: Contact): Promise<void> {
    return this.messages.send(context, input);
  }
}
