import { type DynamicModule, Module, type Type } from '@nestjs/common';
import { PlatformModule, type PlatformOptions } from '#lib/platform';

export type Plugin = Type | DynamicModule;

/** The feature modules, lower rows of the layout first. */
const features: Plugin[] = [];

@Module({})
export class AppModule {
  static forRoot(platform: PlatformOptions, plugins: Plugin[] = []): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.forRoot(platform), ...features, ...plugins] };
  }
}
