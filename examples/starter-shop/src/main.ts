import { runShop } from 'cartwright-commerce';
import { migrations } from '../migrations/index.js';
import { ShopModule } from './shop.module.js';

await runShop({ plugins: [ShopModule], migrations });
