// The package's public interface. `npm run exports` records it in docs/exports.api.md, where CI sees any change.

// Running a shop
export type { Migration } from '#lib/platform';
export { loadSettings, Settings, UserError } from '#lib/settings';
export type { Plugin } from './app.module.js';
export { runShop } from './command-line.js';
export type { Shop } from './commands/command.js';
export { type AppOptions, createApp, createContext } from './create-app.js';

// The libraries' decorators. They keep registries, so a shop must use the very copies that Cartwright does.
export { Body, Inject, Injectable, Module, Param, Query } from '@nestjs/common';
export { TypeOrmModule } from '@nestjs/typeorm';
export { Exclude, Expose } from 'class-transformer';
export { IsIn, IsUrl, Length, Matches, Max, MaxLength, Min } from 'class-validator';
export { Column, Entity, Index, type MigrationInterface, type QueryRunner, type Relation, Unique } from 'typeorm';

// Declaring resources
export {
  BelongsTo,
  Code,
  CreatedAt,
  Ctx,
  extendResource,
  Field,
  type FieldOptions,
  groupsOf,
  HasMany,
  Id,
  IsEmailAddress,
  Json,
  Links,
  Loaded,
  Moment,
  Money,
  NotBlank,
  Operation,
  type OperationOptions,
  Owns,
  RefersTo,
  Resource,
  ResourceController,
  type ResourceOptions,
  Satisfies,
  Translated,
  Translations,
  UpdatedAt,
} from '#lib/api';

// Reshaping the API
export {
  ApiConfig,
  type Caller,
  type CodeRule,
  type Consumer,
  type FieldConfig,
  HooksFor,
  type LifecycleHook,
  type Normalizer,
  type OperationConfig,
  Page,
  type Processor,
  type Provider,
  type RequestContext,
  type ResourceConfig,
  type ResourceHooks,
  type RowSql,
  type Section,
  type Sql,
  type Write,
} from '#lib/api';

// Filters
export {
  booleanFilter,
  dateFilter,
  existsFilter,
  type Filter,
  type FilterDeclaration,
  type ListQuery,
  type PaginationOptions,
  type ParameterFilter,
  type ParameterOptions,
  type ParameterProvider,
  orderFilter,
  rangeFilter,
  searchFilter,
} from '#lib/api';

// Refusing a request
export { ApiError, badRequest, conflict, forbidden, invalid, notFound, type Violation, violation } from '#lib/api';

// Services
export { Finder } from '#lib/api';
export { commitSoFar, Database, Jobs, Mailer, type Transaction } from '#lib/platform';

// Pricing
export {
  type Adjustment,
  type CartView,
  type CatalogAction,
  type CatalogScope,
  type Cents,
  type Configuration,
  createAdjustment,
  discountableLines,
  discountOrder,
  discountShipping,
  discountUnits,
  type DraftCart,
  type DraftLine,
  itemsTotal,
  lineTotal,
  PricingRegistry,
  type PricingStep,
  type PromotionAction,
  type PromotionRule,
  type ShippingCalculator,
  type ShippingRule,
  type TaxCalculator,
  unitCount,
} from '#lib/pricing';

// Orders and payments
export { type OrderChange, type OrderEvent, OrderEvents, type OrderListener, OrdersModule } from '#lib/orders';
export {
  type Gateway,
  type GatewayAnswer,
  type GatewayRequest,
  type GatewaySettings,
  PaymentGateways,
  PaymentsModule,
} from '#lib/payments';
export { Webhooks, WebhooksModule } from '#lib/live';

// Entities. YAML reaches every other resource by its name.
export { AdminUser } from '#lib/administrators';
export { Channel } from '#lib/channels';
export { Address, Customer, CustomerGroup } from '#lib/customers';
export { Order, OrderItem, Payment, Shipment } from '#lib/orders';
export { PaymentMethod } from '#lib/payments';
export { ChannelPricing, Product, ProductTranslation, ProductVariant, Taxon, TaxonTranslation } from '#lib/products';
export { Promotion } from '#lib/promotions';
export { ProductReview } from '#lib/reviews';
export { ShippingMethod } from '#lib/shipping';
