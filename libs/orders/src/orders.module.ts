import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { CustomersModule } from '#lib/customers';
import { WebhooksModule } from '#lib/live';
import { PaymentsModule } from '#lib/payments';
import { ProductsModule } from '#lib/products';
import { PromotionsModule } from '#lib/promotions';
import { ShippingModule } from '#lib/shipping';
import { AdminAdjustmentController, ShopAdjustmentController } from './adjustment/adjustment.controllers.js';
import { PickUpCart } from './cart/pick-up-cart.js';
import { OrderEvents } from './change/order-events.js';
import { OrderStore } from './change/order-store.js';
import { Orders } from './change/orders.js';
import { TradeRulesLoader } from './change/trade-rules.js';
import { OffersController } from './checkout/offers.controller.js';
import { OrderExpiry } from './expiry/order-expiry.js';
import {
  AdminFulfilmentController,
  PartialShipmentController,
  ShopFulfilmentController,
} from './fulfilment/fulfilment.controllers.js';
import { OrderHistoryController } from './history/history.controller.js';
import { AdminOrderItemController, ShopOrderItemController } from './item/order-item.controllers.js';
import { OrderItem } from './item/order-item.entity.js';
import { AddressBook } from './lifecycle/address-book.js';
import { OrderMail } from './mail/order-mail.js';
import { ResendController } from './mail/resend.controller.js';
import { AdminOrderController } from './order/admin-order.controller.js';
import { GuestOrders } from './order/guest-orders.js';
import { Order } from './order/order.entity.js';
import './order/promotion.extension.js';
import { ShopOrderController } from './order/shop-order.controller.js';
import { Captures } from './payment-request/captures.js';
import { GatewayNotices } from './payment-request/gateway-notices.js';
import {
  AdminPaymentRequestController,
  ShopPaymentRequestController,
} from './payment-request/payment-request.controllers.js';
import { PaymentRequest } from './payment-request/payment-request.entity.js';
import { PaymentRequests } from './payment-request/payment-requests.js';
import { Reconciler } from './payment-request/reconciler.js';
import { AdminPaymentController, ShopPaymentController } from './payment/payment.controllers.js';
import { Payment } from './payment/payment.entity.js';
import { AdminRefundController, ShopRefundController } from './refund/refund.controllers.js';
import { Refund } from './refund/refund.entity.js';
import { Refunds } from './refund/refunds.js';
import { AdminShipmentController, ShopShipmentController } from './shipment/shipment.controllers.js';
import { Shipment } from './shipment/shipment.entity.js';
import { CustomerStatisticsController } from './statistics/customer-statistics.controller.js';
import { StatisticsController } from './statistics/statistics.controller.js';
import './units/inline-lists.js';
import { UnitFinder } from './units/unit-finder.js';
import { AdminUnitController, ShopUnitController } from './units/unit.controllers.js';
import { UnitsSubscriber } from './units/units.subscriber.js';
import { OrderWebhooks } from './webhooks/order-webhooks.js';

@Module({
  imports: [
    ChannelsModule,
    CustomersModule,
    PaymentsModule,
    ProductsModule,
    PromotionsModule,
    ShippingModule,
    WebhooksModule,
    TypeOrmModule.forFeature([Order, OrderItem, Payment, PaymentRequest, Refund, Shipment]),
  ],
  controllers: [
    AdminAdjustmentController,
    AdminFulfilmentController,
    AdminOrderController,
    AdminOrderItemController,
    AdminPaymentController,
    AdminPaymentRequestController,
    AdminRefundController,
    AdminShipmentController,
    AdminUnitController,
    CustomerStatisticsController,
    OffersController,
    OrderHistoryController,
    PartialShipmentController,
    ResendController,
    ShopAdjustmentController,
    ShopFulfilmentController,
    ShopOrderController,
    ShopOrderItemController,
    ShopPaymentController,
    ShopPaymentRequestController,
    ShopRefundController,
    ShopShipmentController,
    ShopUnitController,
    StatisticsController,
  ],
  providers: [
    AddressBook,
    Captures,
    GatewayNotices,
    GuestOrders,
    OrderEvents,
    OrderExpiry,
    OrderMail,
    OrderStore,
    OrderWebhooks,
    Orders,
    PaymentRequests,
    PickUpCart,
    Reconciler,
    Refunds,
    TradeRulesLoader,
    UnitFinder,
    UnitsSubscriber,
  ],
  exports: [OrderEvents, Orders, Refunds],
})
export class OrdersModule {}
