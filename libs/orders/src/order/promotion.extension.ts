import { ManyToMany } from 'typeorm';
import { extendResource } from '#lib/api';
import { Promotion } from '#lib/promotions';
import { Order } from './order.entity.js';

declare module '#lib/promotions' {
  interface Promotion {
    /** The orders and carts that it took effect on. While there are any, it cannot be deleted. */
    orders?: Order[];
  }
}

extendResource(
  Promotion,
  'orders',
  ManyToMany(() => Order, 'promotions', { onDelete: 'NO ACTION', persistence: false }),
);
