import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { isUuid } from '#lib/api';
import { Database, Jobs } from '#lib/platform';
import { Settings } from '#lib/settings';
import type { Realm } from '../sign-in/realm.js';
import { type Holder, invalidToken } from '../tokens/access-tokens.js';
import { digestOf, newSecret } from '../tokens/secret-token.js';

export interface Grant extends Holder {
  readonly ownerId: number;
  readonly refreshToken?: string;
}

const OPEN = `
  insert into session (id, section, account_id, token_version, refresh_digest, expires_at)
  values ($1, $2, $3, $4, $5, now() + make_interval(secs => $6))`;

const rotation = ({ table, owner }: Realm): string => `
  update session set refresh_digest = $4, expires_at = now() + make_interval(secs => $5)
  from ${table} account
  where session.id = $1 and section = $2 and refresh_digest = $3 and expires_at > now()
    and account.id = account_id and account.enabled and account.token_version = session.token_version
  returning account.id, account.token_version as "tokenVersion", account.${owner.column} as "ownerId"`;

const newRefreshToken = (sessionId: string): string => `${sessionId}.${newSecret()}`;
const sessionIdIn = (refreshToken: string): string | null => refreshToken.split('.', 1).find(isUuid) ?? null;

/** Rotating refresh tokens. */
@Injectable()
export class Sessions {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    jobs: Jobs,
  ) {
    jobs.schedule('session.purge', '23 3 * * *', () => database.query('delete from session where expires_at < now()'));
  }

  async open({ section }: Realm, { id, tokenVersion }: Holder): Promise<Pick<Grant, 'sessionId' | 'refreshToken'>> {
    const sessionId = randomUUID();
    const refreshToken = newRefreshToken(sessionId);
    const lifetime = this.settings.refreshTokenSeconds;
    await this.database.query(OPEN, [sessionId, section, id, tokenVersion, digestOf(refreshToken), lifetime]);
    return { sessionId, refreshToken };
  }

  /** Trades a token for the next. A spent one has been copied, and we cannot tell by whom, so it ends the session. */
  async rotate(realm: Realm, presented: string): Promise<Grant> {
    const sessionId = sessionIdIn(presented);
    if (!sessionId) throw invalidToken();
    const refreshToken = newRefreshToken(sessionId);
    const digests = [presented, refreshToken].map(digestOf);
    const values = [sessionId, realm.section, ...digests, this.settings.refreshTokenSeconds];
    const account = (await this.database.query<Grant>(rotation(realm), values)).at(0);
    if (account) return { ...account, sessionId, refreshToken };
    await this.end(realm, presented);
    throw invalidToken();
  }

  async end({ section }: Realm, refreshToken: string): Promise<void> {
    await this.database.query('delete from session where id = $1 and section = $2', [
      sessionIdIn(refreshToken),
      section,
    ]);
  }
}
