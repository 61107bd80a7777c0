import { Injectable } from '@nestjs/common';
import { type Caller, ContextSources, type OperationModel, unauthorized } from '#lib/api';
import { AccessTokens, digestOf, invalidToken, STANDS_BEHIND_TOKEN, valuesOfHolder } from '#lib/auth';
import { Database } from '#lib/platform';
import { KEY_PREFIX } from '../api-key/api-key.entity.js';
import { OTHERS, type Permissions, permits } from '../role/permissions.js';
import { AdminUser } from '../administrator/admin-user.entity.js';

export interface AdminCaller extends Caller {
  /** The permissions of each role that applies. */
  readonly limits: readonly Permissions[];
}

interface Found extends Omit<Caller, 'may' | 'resource'> {
  readonly permissions: Permissions | null;
  readonly keyPermissions?: Permissions | null;
}

/** An administrator who was loaded without Sylius's role for the API may do nothing. */
const CALLER = `account.id, account.email, account.verified_at is not null as verified,
  account.roles || to_jsonb(array(select 'ROLE_' || upper(code) from admin_role where id = account.role_id)) as roles,
  case when account.roles ? 'ROLE_API_ACCESS' then (select permissions from admin_role where id = account.role_id)
    else '{}' end as permissions`;

const BY_TOKEN = `select ${CALLER} from admin_user account where ${STANDS_BEHIND_TOKEN}`;

const BY_KEY = `
  with valid as (select * from api_key where digest = $1 and (expires_at is null or expires_at > now())),
  used as (
    update api_key set last_used_at = now()
    where id = (select id from valid) and (last_used_at is null or last_used_at < now() - interval '1 minute')
  )
  select ${CALLER}, (select permissions from admin_role where id = valid.role_id) as "keyPermissions",
    json_build_object('id', valid.id, 'name', valid.name) as "apiKey"
  from valid join admin_user account on account.id = valid.owner_id where account.enabled`;

/** Even a key without a role has a limit: if it could make keys or administrators, revoking it would not stop it. */
const WIDEST_ROLE: Permissions = { [OTHERS]: 'write' };

/** One statement a request, so that a changed role or a revoked key counts at once in every process. */
@Injectable()
export class AdminAuthenticator {
  constructor(
    private readonly database: Database,
    private readonly accessTokens: AccessTokens,
    sources: ContextSources,
  ) {
    sources.authenticators.set('admin', (token) =>
      token.startsWith(KEY_PREFIX) ? this.byKey(token) : this.byToken(token),
    );
  }

  private async byToken(token: string): Promise<AdminCaller> {
    const holder = await this.accessTokens.holderOf('admin', token);
    const found = (await this.database.query<Found>(BY_TOKEN, valuesOfHolder(holder))).at(0);
    if (!found) throw invalidToken();
    return callerOf(found);
  }

  private async byKey(key: string): Promise<AdminCaller> {
    const found = (await this.database.query<Found>(BY_KEY, [digestOf(key)])).at(0);
    if (!found) throw unauthorized('This API key is unknown, revoked or expired, or its owner is disabled.');
    return callerOf(found, found.keyPermissions ?? WIDEST_ROLE);
  }
}

function callerOf(found: Found, ...further: Permissions[]): AdminCaller {
  const { id, email, verified, apiKey, permissions } = found;
  const limits = permissions ? [permissions, ...further] : further;
  const may = (operation: OperationModel): boolean => permits(operation, limits);
  return { id, resource: AdminUser, email, verified, roles: rolesOf(found), apiKey, limits, may };
}

/** A key acts with less than its owner's rights, so it has none of the owner's roles. */
function rolesOf({ apiKey, permissions, roles }: Found): Caller['roles'] {
  if (apiKey) return ['ROLE_API_KEY'];
  return permissions ? roles : [...roles, 'ROLE_ADMIN'];
}
