import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { GatewayConfig } from './gateway/gateway-config.entity.js';
import { GatewayConfigHooks } from './gateway/gateway-config.hooks.js';
import { PaymentGateways } from './gateway/payment-gateways.js';
import { PaymentMethodTranslation } from './method/payment-method-translation.entity.js';
import { AdminPaymentMethodController, ShopPaymentMethodController } from './method/payment-method.controllers.js';
import { PaymentMethod } from './method/payment-method.entity.js';

@Module({
  imports: [TypeOrmModule.forFeature([GatewayConfig, PaymentMethod, PaymentMethodTranslation]), ChannelsModule],
  controllers: [AdminPaymentMethodController, ShopPaymentMethodController],
  providers: [GatewayConfigHooks, PaymentGateways],
  exports: [PaymentGateways],
})
export class PaymentsModule {}
