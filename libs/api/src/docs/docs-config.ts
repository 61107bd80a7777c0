/** What the documentation says about the API as a whole. */
export interface DocsConfig {
  title?: string;
  description?: string;
  version?: string;
  termsOfService?: string;
  license?: { name: string; url?: string; identifier?: string };
  contact?: { name?: string; url?: string; email?: string };
  /** These come first, in this order. One with the name of a generated tag describes that tag. */
  tags?: readonly { name: string; description?: string }[];
}

declare module '../config/config-types.js' {
  interface GlobalConfig {
    docs?: DocsConfig;
  }
}

export const titleOf = (docs: DocsConfig | undefined): string => docs?.title ?? 'Cartwright API';
