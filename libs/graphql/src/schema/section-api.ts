import type { ApiModels, OperationRunner, Plans, Section } from '#lib/api';
import type { Settings } from '#lib/settings';

/** The REST API that a schema is derived from, and that answers its fields. */
export interface SectionApi {
  readonly section: Section;
  readonly models: ApiModels;
  readonly plans: Plans;
  readonly runner: OperationRunner;
  readonly settings: Settings;
}
