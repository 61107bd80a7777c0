import { UseInterceptors } from '@nestjs/common';
import { Operation, ResourceController } from '#lib/api';
import { ClaimCartInterceptor } from '../cart/claim-cart.interceptor.js';
import { cartView, underOrder } from '../order/order-groups.js';
import { OrderItem } from './order-item.entity.js';

@ResourceController('shop', OrderItem, { name: 'order_order_item', defaults: { uriVariables: underOrder } })
@UseInterceptors(ClaimCartInterceptor)
@Operation.list('/orders/{tokenValue}/items', { groups: cartView })
@Operation.get('/orders/{tokenValue}/items/{id}')
export class ShopOrderItemController {}

@ResourceController('admin', OrderItem)
@Operation.get('/order-items/{id}')
export class AdminOrderItemController {}
