import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChannelsModule } from '#lib/channels';
import { GatewayConfig } from './gateway/gateway-config.entity.js';
import { PaymentMethodTranslation } from './method/payment-method-translation.entity.js';
import { PaymentMethod } from './method/payment-method.entity.js';

@Module({
  imports: [TypeOrmModule.forFeature([GatewayConfig, PaymentMethod, PaymentMethodTranslation]), ChannelsModule],
})
export class PaymentsModule {}
