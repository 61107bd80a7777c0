import { Operation, ResourceController } from '#lib/api';
import { ProductRichResult } from './product-rich-result.js';

@ResourceController('shop', ProductRichResult)
@Operation.get('/products/{code}/rich-result', { summary: 'Get a product as search engines read it', skipNull: true })
export class ProductRichResultController {}
