import { Injectable } from '@nestjs/common';
import { assertValid, isBlank, refused, type RequestContext, violation } from '#lib/api';
import { clientOf, Throttle } from '#lib/auth';
import { currentChannel } from '#lib/channels';
import { Database, Mailer } from '#lib/platform';
import type { Contact } from './contact.js';

@Injectable()
export class ContactMessages {
  constructor(
    private readonly database: Database,
    private readonly mailer: Mailer,
    private readonly throttle: Throttle,
  ) {}

  async send(context: RequestContext, input: Contact): Promise<void> {
    const { name, contactEmail } = currentChannel(context);
    const given = { email: input.email ?? context.caller?.email ?? '', message: input.message ?? '' };
    const blank = Object.entries(given).filter(([, value]) => isBlank(value));
    assertValid(blank.map(([path]) => violation(path, 'A value is needed.')));
    if (!contactEmail) throw refused('This shop takes no messages: its channel has no "contactEmail".');
    await this.throttle.hit('contact', clientOf(context));
    await this.mailer.send(this.database, {
      to: contactEmail,
      replyTo: given.email,
      subject: `${name}: Message from ${given.email}`,
      text: given.message,
    });
  }
}
