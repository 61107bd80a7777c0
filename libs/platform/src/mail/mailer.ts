import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable, Logger, type OnApplicationShutdown } from '@nestjs/common';
import type { Transporter } from 'nodemailer';
import { Settings } from '#lib/settings';
import type { Queryable } from '../database/queryable.js';
import { writeAtomically } from '../files/write-atomically.js';
import { Jobs } from '../jobs/jobs.js';

export interface Mail {
  /** One bare address. It is never read as a list. */
  to: string;
  subject: string;
  text: string;
  replyTo?: string;
}

interface QueuedMail extends Mail {
  /** Sorts by the time of sending, and stays the same when delivery is repeated. */
  id: string;
}

const JOB = 'mail.deliver';
const BARE_ADDRESS = /^[^\s\p{Cc}<>@,;:"()\\]+@[^\s\p{Cc}<>@,;:"()\\]+$/u;

@Injectable()
export class Mailer implements OnApplicationShutdown {
  /** Where mail goes, as `.eml` files whose names sort oldest first, while `SMTP_URL` is unset. */
  readonly directory: string;
  private transport?: Promise<Transporter>;
  private lastSent = 0;
  private readonly logger = new Logger('Mail');

  constructor(
    private readonly settings: Settings,
    private readonly jobs: Jobs,
  ) {
    this.directory = join(settings.dataDir, 'mail');
    jobs.handle(JOB, (mail: QueuedMail) => this.deliver(mail));
  }

  /** The mail leaves after `tx` commits, and never if it does not. */
  async send(tx: Queryable, { to, subject, text, replyTo }: Mail): Promise<void> {
    this.lastSent = Math.max(Date.now(), this.lastSent + 1);
    const id = `${new Date(this.lastSent).toISOString().replace(/[-:.]/g, '')}-${randomUUID()}`;
    await this.jobs.enqueue(tx, JOB, { id, to, subject, text, replyTo } satisfies QueuedMail);
  }

  async onApplicationShutdown(): Promise<void> {
    (await this.transport)?.close();
  }

  private async deliver({ id, to, subject, text, replyTo }: QueuedMail): Promise<void> {
    if (!BARE_ADDRESS.test(to)) return this.logger.warn(`Mail ${id} is dropped: its recipient is not one address.`);
    const transport = await (this.transport ??= this.createTransport());
    const sent = (await transport.sendMail({
      from: this.settings.mailFrom,
      to: { name: '', address: to },
      replyTo: replyTo && BARE_ADDRESS.test(replyTo) ? { name: '', address: replyTo } : undefined,
      subject: subject.replace(/\p{Cc}+/gu, ' '),
      text,
    })) as { message?: unknown };
    if (this.settings.smtpUrl) return;
    if (!existsSync(this.directory)) {
      await mkdir(this.settings.dataDir, { recursive: true });
      // Mail holds reset links, so other users of the machine may not read it.
      await mkdir(this.directory, { recursive: true, mode: 0o700 });
    }
    await writeAtomically(join(this.directory, `${id}.eml`), sent.message as Buffer);
  }

  private async createTransport(): Promise<Transporter> {
    const { createTransport } = await import('nodemailer');
    if (!this.settings.smtpUrl) return createTransport({ streamTransport: true, buffer: true, newline: 'windows' });
    const url = new URL(this.settings.smtpUrl);
    if (!url.searchParams.has('pool')) url.searchParams.set('pool', 'true');
    return createTransport(url.href);
  }
}
