import { Ctx, IRI, Operation, type RequestContext, ResourceController, searchFilter } from '#lib/api';
import { imageForm, ImageUploads } from '#lib/channels';
import { ProductImage } from './product-image.entity.js';

const ofProduct = { name: 'product_product_image', defaults: { uriVariables: { code: 'owner.code' } } };

@ResourceController('shop', ProductImage, ofProduct)
@Operation.get('/products/{code}/images/{id}')
export class ShopProductImageController {}

@ResourceController('admin', ProductImage, ofProduct)
@Operation.list('/products/{code}/images', {
  filters: [
    searchFilter('sylius_api.search_filter.admin.product_image', {
      productVariants: 'exact',
      'productVariants.code': 'exact',
    }),
  ],
})
@Operation.get('/products/{code}/images/{id}')
@Operation.put('/products/{code}/images/{id}')
@Operation.delete('/products/{code}/images/{id}')
export class AdminProductImageController {
  constructor(private readonly uploads: ImageUploads) {}

  @Operation.post('/products/{code}/images', {
    uploads: imageForm({
      type: { type: 'string' },
      'productVariants[]': { type: 'array', items: IRI },
    }),
  })
  upload(@Ctx() context: RequestContext): Promise<ProductImage> {
    return this.uploads.create(context);
  }
}
