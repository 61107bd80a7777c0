import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '#lib/auth';
import { ChannelsModule } from '#lib/channels';
import { AccountMail } from './account/account-mail.js';
import { ShopAccountController } from './account/account.controller.js';
import { DeleteAccount } from './account/delete-account.js';
import { GuestData } from './account/guest-data.js';
import { Registration } from './account/registration.js';
import { ShopAuthenticator } from './account/shop-authenticator.js';
import { ShopPasswords } from './account/shop-passwords.js';
import { ShopUser } from './account/shop-user.entity.js';
import { ShopUserHooks } from './account/shop-user.hooks.js';
import { ShopSignInController } from './account/sign-in.controller.js';
import { Verification } from './account/verification.js';
import { AddressLogEntry } from './address/address-log-entry.entity.js';
import { AdminAddressController, ShopAddressController } from './address/address.controllers.js';
import { Address } from './address/address.entity.js';
import { AddressHooks } from './address/address.hooks.js';
import { ContactMessages } from './contact/contact-messages.js';
import { ShopContactController } from './contact/contact.controller.js';
import { AdminCustomerController, ShopCustomerController } from './customer/customer.controllers.js';
import { Customer } from './customer/customer.entity.js';
import { CustomerHooks } from './customer/customer.hooks.js';
import { AdminCustomerGroupController } from './group/customer-group.controller.js';
import { CustomerGroup } from './group/customer-group.entity.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([Address, AddressLogEntry, Customer, CustomerGroup, ShopUser]),
    AuthModule,
    ChannelsModule,
  ],
  controllers: [
    AdminAddressController,
    AdminCustomerController,
    AdminCustomerGroupController,
    ShopAccountController,
    ShopAddressController,
    ShopContactController,
    ShopCustomerController,
    ShopSignInController,
  ],
  providers: [
    AccountMail,
    AddressHooks,
    ContactMessages,
    CustomerHooks,
    DeleteAccount,
    GuestData,
    Registration,
    ShopAuthenticator,
    ShopPasswords,
    ShopUserHooks,
    Verification,
  ],
  exports: [GuestData],
})
export class CustomersModule {}
