import { Ctx, Operation, type RequestContext, ResourceController } from '#lib/api';
import { imageForm, ImageUploads } from '#lib/channels';
import { TaxonImage } from './taxon-image.entity.js';

const ofTaxon = { name: 'taxon_taxon_image', defaults: { uriVariables: { code: 'owner.code' } } };

@ResourceController('shop', TaxonImage, ofTaxon)
@Operation.get('/taxons/{code}/images/{id}')
export class ShopTaxonImageController {}

@ResourceController('admin', TaxonImage, ofTaxon)
@Operation.list('/taxons/{code}/images')
@Operation.get('/taxons/{code}/images/{id}')
@Operation.put('/taxons/{code}/images/{id}')
@Operation.delete('/taxons/{code}/images/{id}')
export class AdminTaxonImageController {
  constructor(private readonly uploads: ImageUploads) {}

  @Operation.post('/taxons/{code}/images', { uploads: imageForm({ type: { type: 'string' } }) })
  upload(@Ctx() context: RequestContext): Promise<TaxonImage> {
    return this.uploads.create(context);
  }
}
