import { Field, type Normalizer, type RequestContext, Resource } from '#lib/api';
import { currentChannel, imageUrl } from '#lib/channels';
import { isInStock, Product, type ProductVariant } from '#lib/products';
import { SCHEMA_ORG, term } from './vocabulary.js';

@Resource({ types: [term('AggregateRating')] })
class AggregateRating {
  @Field({ type: 'number' }) ratingValue!: number;
  @Field({ type: 'integer' }) reviewCount!: number;
}

@Resource({ types: [term('Offer')] })
class Offer {
  @Field({ type: 'string' }) sku!: string;
  @Field({ type: 'string', nullable: true }) name!: string | null;
  @Field({ type: 'string', description: 'In major units.', schema: { examples: ['19.99'] } }) price!: string;
  @Field({ type: 'string', schema: { examples: ['USD'] } }) priceCurrency!: string;
  @Field({ type: 'string', schema: { enum: [term('InStock'), term('OutOfStock')] } }) availability!: string;
}

function offersOf(variant: ProductVariant, context: RequestContext): Offer[] {
  const { enabled, code, pricing, translation } = variant;
  if (!enabled || pricing?.price == null) return [];
  const digits = String(pricing.price).padStart(3, '0');
  return [
    {
      sku: code,
      name: translation?.name ?? null,
      price: `${digits.slice(0, -2)}.${digits.slice(-2)}`,
      priceCurrency: currentChannel(context).baseCurrency.code,
      availability: term(isInStock(variant) ? 'InStock' : 'OutOfStock'),
    },
  ];
}

/** A search engine reads the document inside a page, from where it does not fetch our contexts. */
const inlineContext: Normalizer = {
  normalize(document) {
    if ('@context' in document) document['@context'] = { '@vocab': SCHEMA_ORG };
  },
};

@Resource({
  backedBy: () => Product,
  description: 'A product as schema.org describes it, for a `<script type="application/ld+json">` in its page.',
  types: [term('Product')],
  normalizers: [inlineContext],
})
export class ProductRichResult {
  @Field({ via: 'code', iri: term('productID') })
  productID!: string;

  @Field({ iri: term('name') })
  name!: string | null;

  @Field({ iri: term('description') })
  description!: string | null;

  @Field<Product>({
    iri: term('image'),
    type: 'any',
    schema: { type: 'array', items: { type: 'string', format: 'uri' } },
    needs: ['images.path'],
    get: ({ images }, context) => images.map(({ path }) => imageUrl(path, context)),
  })
  image!: string[];

  @Field<Product>({
    iri: term('offers'),
    description: 'One for each variant that is for sale in this channel.',
    to: () => Offer,
    many: true,
    needs: ['code', 'enabled', 'tracked', 'onHand', 'onHold', 'pricing.price', 'translation.name'].map(
      (path) => `variants.${path}`,
    ),
    get: ({ variants }, context) => variants.flatMap((variant) => offersOf(variant, context)),
  })
  offers!: Offer[];

  @Field({
    type: 'integer',
    ignore: true,
    sql: (product) =>
      `(select count(*) from product_review where review_subject_id = ${product}.id and status = 'accepted')`,
  })
  reviewCount!: number;

  @Field<Product & { reviewCount: number }>({
    iri: term('aggregateRating'),
    description: 'Left out until a review has been accepted.',
    to: () => AggregateRating,
    nullable: true,
    needs: ['averageRating', 'reviewCount'],
    get: ({ averageRating, reviewCount }) =>
      reviewCount > 0 ? { ratingValue: Math.round(averageRating * 100) / 100, reviewCount } : null,
  })
  aggregateRating!: AggregateRating | null;
}
