import { type DynamicModule, Module, type Type } from '@nestjs/common';
import { AdministratorsModule, AvatarsModule } from '#lib/administrators';
import { ApiModule, DocsModule } from '#lib/api';
import { ChannelsModule } from '#lib/channels';
import { CustomersModule } from '#lib/customers';
import { GraphqlModule } from '#lib/graphql';
import { ImportsModule } from '#lib/imports';
import { LiveModule, WebhooksModule } from '#lib/live';
import { OrdersModule } from '#lib/orders';
import { PaymentsModule } from '#lib/payments';
import { PlatformModule, type PlatformOptions } from '#lib/platform';
import { ProductsModule } from '#lib/products';
import { PromotionsModule } from '#lib/promotions';
import { ReviewsModule } from '#lib/reviews';
import { SchemaOrgModule } from '#lib/schema-org';
import { SearchModule } from '#lib/search';
import { ShippingModule } from '#lib/shipping';
import { TaxationModule } from '#lib/taxation';
import './catalogue-reads.js';

export type Plugin = Type | DynamicModule;

/** The feature modules, lower rows of the layout first. */
const features: Plugin[] = [
  ApiModule,
  DocsModule,
  GraphqlModule,
  LiveModule,
  WebhooksModule,
  ChannelsModule,
  TaxationModule,
  ShippingModule,
  PaymentsModule,
  ProductsModule,
  CustomersModule,
  AdministratorsModule,
  AvatarsModule,
  ReviewsModule,
  PromotionsModule,
  SearchModule,
  OrdersModule,
  ImportsModule,
  SchemaOrgModule,
];

@Module({})
export class AppModule {
  static forRoot(platform: PlatformOptions, plugins: Plugin[] = []): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.forRoot(platform), ...features, ...plugins] };
  }
}
