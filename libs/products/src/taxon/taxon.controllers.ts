import { Operation, ResourceController } from '#lib/api';
import { Taxon } from './taxon.entity.js';

@ResourceController('shop', Taxon)
@Operation.list('/taxons', { summary: "Lists the children of the channel's menu taxon.", order: { position: 'ASC' } })
@Operation.get('/taxons/{code}')
export class ShopTaxonController {}

@ResourceController('admin', Taxon)
@Operation.list('/taxons')
@Operation.get('/taxons/{code}')
@Operation.post('/taxons')
@Operation.put('/taxons/{code}')
@Operation.delete('/taxons/{code}', { summary: 'Deletes a taxon and all below it.' })
export class AdminTaxonController {}
