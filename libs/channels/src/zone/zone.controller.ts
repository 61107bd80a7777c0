import { Operation, ResourceController } from '#lib/api';
import { Zone } from './zone.entity.js';

@ResourceController('admin', Zone)
@Operation.list('/zones')
@Operation.get('/zones/{code}')
@Operation.post('/zones')
@Operation.put('/zones/{code}')
@Operation.delete('/zones/{code}')
export class AdminZoneController {}
