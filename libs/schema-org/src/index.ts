export { SchemaOrgModule } from './schema-org.module.js';
