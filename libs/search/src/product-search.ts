import { Injectable } from '@nestjs/common';
import { ApiModels, checkFilterAccess, Page, Reader, type RequestContext, requestedPaging } from '#lib/api';
import type { Product } from '#lib/products';
import { criteriaOf } from './criteria.js';
import { type Found, searchStatement } from './search-statement.js';

@Injectable()
export class ProductSearch {
  constructor(
    private readonly models: ApiModels,
    private readonly reader: Reader,
  ) {}

  /** A page of products with the total and the facets, in one statement. */
  async search(context: RequestContext): Promise<Page<Product>> {
    const { query, limits, plan } = context;
    checkFilterAccess(context, this.models);
    const paging = requestedPaging(context) ?? { page: 1, size: limits.pageSize, offset: 0 };
    const statement = searchStatement(context, criteriaOf(query), paging, this.models);
    const { total, results, facets } = await this.reader.run<Found>(statement, context);

    const { hydrate } = plan.statements.base();
    const products = results.map(([json, minPrice, maxPrice]) =>
      Object.assign(hydrate(json) as unknown as Product, { minPrice, maxPrice }),
    );
    return new Page(products, total, paging, { facets });
  }
}
