export { SchemaOrgModule } from './schema-org.module.js';
export { ProductRichResult } from './product-rich-result.js';
