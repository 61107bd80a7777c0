import { Injectable } from '@nestjs/common';
import { assertValid, type RequestContext, type Section, violation } from '#lib/api';
import { Database, Jobs, type Mail, Mailer, type Transaction } from '#lib/platform';
import { Settings } from '#lib/settings';
import { canonical, lockAccount, type LockedAccount, type Realm } from '../sign-in/realm.js';
import { clientOf } from '../throttle/client.js';
import { Throttle } from '../throttle/throttle.js';
import { digestOf, newSecret, storedFormsOf } from '../tokens/secret-token.js';
import { hashPassword } from './password-hash.js';
import { type NewPassword, Passwords, SET_PASSWORD } from './passwords.js';

/** What differs between the sections. */
export interface ResetFlow {
  readonly realm: Realm;
  /** Where a refused token is reported. */
  readonly tokenPath: string;
  mail(to: string, token: string, shopName: string | undefined): Mail;
  afterReset?(tx: Transaction, account: LockedAccount): Promise<void>;
}

interface ResetRequest {
  readonly section: Section;
  readonly email: string;
  readonly shopName: string | undefined;
}

const JOB = 'password.send-reset';
const HAS_FRESH_TOKEN = `account.password_reset_token = any($1)
  and account.password_requested_at > now() - make_interval(secs => $2)`;

@Injectable()
export class PasswordResets {
  private readonly flows = new Map<Section, ResetFlow>();

  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly mailer: Mailer,
    private readonly passwords: Passwords,
    private readonly settings: Settings,
    private readonly throttle: Throttle,
  ) {
    jobs.handle(JOB, (request: ResetRequest) => this.sendToken(request));
  }

  offer(flow: ResetFlow): void {
    this.flows.set(flow.realm.section, flow);
  }

  /** Only the job looks the address up, so neither the answer nor its time tells who has an account. */
  async request(context: RequestContext, address: string, shopName?: string): Promise<void> {
    const request: ResetRequest = { section: context.section, email: canonical(address), shopName };
    await this.throttle.hit('reset-by-client', clientOf(context));
    await this.throttle.hit('reset-of-account', `${request.section} ${request.email}`);
    await this.jobs.enqueue(this.database, JOB, request);
  }

  async complete({ section }: RequestContext, token: string, input: NewPassword): Promise<void> {
    const flow = this.flows.get(section)!;
    const values = [storedFormsOf(token), this.settings.passwordResetTokenSeconds];
    await this.database.transaction(async (tx) => {
      const account = await lockAccount(tx, flow.realm, HAS_FRESH_TOKEN, values);
      const refusal = violation(flow.tokenPath, 'This token is unknown, used or expired. Ask for a new one.');
      assertValid([...this.passwords.violationsOfNew(input), ...(account ? [] : [refusal])]);
      const hash = await hashPassword(input.newPassword);
      await tx.query(`update ${flow.realm.table} set ${SET_PASSWORD} where id = $1`, [account!.id, hash]);
      await flow.afterReset?.(tx, account!);
    });
  }

  private sendToken({ section, email, shopName }: ResetRequest): Promise<void> {
    const flow = this.flows.get(section)!;
    return this.database.transaction(async (tx) => {
      const account = await lockAccount(tx, flow.realm, 'owner.email_canonical = $1', [email]);
      if (!account) return;
      const token = newSecret();
      await tx.query(
        `update ${flow.realm.table} set password_reset_token = $2, password_requested_at = now() where id = $1`,
        [account.id, digestOf(token)],
      );
      await this.mailer.send(tx, flow.mail(account.email, token, shopName));
    });
  }
}
