import { Module } from '@nestjs/common';
import './built-in-terms.js';
import { ProductRichResultController } from './product-rich-result.controller.js';

/** Says what the built-in resources mean in the words of schema.org. */
@Module({ controllers: [ProductRichResultController] })
export class SchemaOrgModule {}
