import { Global, Module } from '@nestjs/common';
import { PricingRegistry } from '#lib/pricing';

/** The application's one registry. A shop's module injects it to add rules, actions and calculators. */
@Global()
@Module({ providers: [PricingRegistry], exports: [PricingRegistry] })
export class PricingModule {}
