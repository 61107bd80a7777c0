import { Injectable } from '@nestjs/common';
import { all, Finder, having, instantiate, invalid, type RequestContext } from '#lib/api';
import { canonical, clientOf, Throttle } from '#lib/auth';
import { Customer, ensureCustomer } from '#lib/customers';
import { Database, type Transaction } from '#lib/platform';
import { Product } from '#lib/products';
import { ProductReview } from './product-review.entity.js';
import type { AddProductReview } from './review-commands.js';

type Authorship = Pick<ProductReview, 'author' | 'byGuest'>;

@Injectable()
export class AddReview {
  constructor(
    private readonly database: Database,
    private readonly finder: Finder,
    private readonly throttle: Throttle,
  ) {}

  async run(context: RequestContext, input: AddProductReview): Promise<ProductReview> {
    const { title, rating, comment } = input;
    const email = input.email || context.caller?.email;
    if (!email) throw invalid('email', 'Give your e-mail address, or sign in.');
    // Counted outside the transaction, so that a refusal, which tells who has an account, counts too.
    await this.throttle.hit('review', clientOf(context));
    return this.database.transaction(async (tx) => {
      const reviewSubject = await this.finder.one(tx, context, Product, {
        select: ['code'],
        where: (row, sql) => all([having({ code: input.product })(row, sql), sql.visible(row)]),
      });
      if (!reviewSubject) throw invalid('product', 'There is no such product.');
      const authorship = await this.authorship(tx, context, email);
      const review = instantiate(ProductReview, { title, rating, comment, reviewSubject, ...authorship });
      await tx.manager.insert(ProductReview, review as never);
      return review;
    });
  }

  private async authorship(tx: Transaction, context: RequestContext, email: string): Promise<Authorship> {
    await ensureCustomer(tx, email);
    const search = { select: ['firstName', 'user.id'], where: having({ emailCanonical: canonical(email) }) };
    const author = (await this.finder.one(tx, context, Customer, search))!;
    const byGuest = author.id !== context.caller?.id;
    if (byGuest && author.user) throw invalid('email', 'Sign in to write a review under this e-mail address.');
    return { author, byGuest };
  }
}
