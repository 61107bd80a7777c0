import type { Shop } from 'cartwright-commerce';
import { migrations } from '../migrations/index.js';
import { CustomerRulesModule } from './customers.js';
import { InvoiceModule } from './invoice.js';
import { LargeOrdersModule } from './large-orders.js';
import { MaterialModule } from './material.js';
import { PricingModule } from './pricing.js';
import { StockHintsModule } from './stock-hints.js';
import { StoresModule } from './stores.js';

export const shop: Shop = {
  plugins: [
    MaterialModule,
    StockHintsModule,
    CustomerRulesModule,
    StoresModule,
    PricingModule,
    InvoiceModule,
    LargeOrdersModule,
  ],
  migrations,
};
