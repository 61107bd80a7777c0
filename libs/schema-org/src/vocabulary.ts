export const SCHEMA_ORG = 'https://schema.org/';

export const term = (name: string): string => SCHEMA_ORG + name;
