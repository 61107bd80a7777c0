import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '#lib/auth';
import { ChannelsModule } from '#lib/channels';
import { ShopAuthenticator } from './account/shop-authenticator.js';
import { ShopSignInController } from './account/sign-in.controller.js';
import { ShopUser } from './account/shop-user.entity.js';
import { AddressLogEntry } from './address/address-log-entry.entity.js';
import { Address } from './address/address.entity.js';
import { Customer } from './customer/customer.entity.js';
import { CustomerGroup } from './group/customer-group.entity.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Address, AddressLogEntry, Customer, CustomerGroup, ShopUser]),
    AuthModule,
    ChannelsModule,
  ],
  controllers: [ShopSignInController],
  providers: [ShopAuthenticator],
})
export class CustomersModule {}
