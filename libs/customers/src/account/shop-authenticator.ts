import { Injectable } from '@nestjs/common';
import { type Caller, ContextSources } from '#lib/api';
import { AccessTokens, invalidToken, STANDS_BEHIND_TOKEN, valuesOfHolder } from '#lib/auth';
import { Database } from '#lib/platform';
import { Customer } from '../customer/customer.entity.js';

type Found = Omit<Caller, 'may' | 'resource'>;

const CUSTOMER = `
  select customer.id, customer.email, account.verified_at is not null as verified, account.roles
  from shop_user account join customer on customer.id = account.customer_id
  where ${STANDS_BEHIND_TOKEN}`;

/** A customer may call every shop operation; visibility keeps them to their own rows. */
const may = (): boolean => true;

@Injectable()
export class ShopAuthenticator {
  constructor(
    private readonly database: Database,
    private readonly accessTokens: AccessTokens,
    sources: ContextSources,
  ) {
    sources.authenticators.set('shop', (token) => this.authenticate(token));
  }

  private async authenticate(token: string): Promise<Caller> {
    const holder = await this.accessTokens.holderOf('shop', token);
    const customer = (await this.database.query<Found>(CUSTOMER, valuesOfHolder(holder))).at(0);
    if (!customer) throw invalidToken();
    return { ...customer, resource: Customer, may };
  }
}
