import { Operation, ResourceController } from '#lib/api';
import { Channel } from './channel.entity.js';

@ResourceController('shop', Channel)
@Operation.list('/channels', { pagination: false })
@Operation.get('/channels/{code}')
export class ShopChannelController {}

@ResourceController('admin', Channel)
@Operation.list('/channels')
@Operation.get('/channels/{code}')
@Operation.post('/channels')
@Operation.put('/channels/{code}')
@Operation.delete('/channels/{code}')
export class AdminChannelController {}
