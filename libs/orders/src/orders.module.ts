import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { CustomersModule } from '#lib/customers';
import { PaymentsModule } from '#lib/payments';
import { ProductsModule } from '#lib/products';
import { PromotionsModule } from '#lib/promotions';
import { ShippingModule } from '#lib/shipping';
import { OrderItem } from './item/order-item.entity.js';
import { Order } from './order/order.entity.js';
import './order/promotion.extension.js';
import { PaymentRequest } from './payment-request/payment-request.entity.js';
import { Payment } from './payment/payment.entity.js';
import { Shipment } from './shipment/shipment.entity.js';

@Module({
  imports: [
    ChannelsModule,
    CustomersModule,
    PaymentsModule,
    ProductsModule,
    PromotionsModule,
    ShippingModule,
    TypeOrmModule.forFeature([Order, OrderItem, Payment, PaymentRequest, Shipment]),
  ],
})
export class OrdersModule {}
