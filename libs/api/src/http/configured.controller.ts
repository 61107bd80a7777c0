import { ResourceController } from '../declare/operation.js';

/** Stands in for a controller where configuration has made an operation, which Nest's interceptors need. */
@ResourceController('admin', Object)
export class ConfiguredController {}
