import { runShop } from 'cartwright-commerce';
import { shop } from './shop.js';

await runShop(shop);
