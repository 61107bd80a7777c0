import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);

/** A package that is loaded at its first use, so that a server pays only for the formats that its clients speak. */
export function lazily<Package>(name: string): () => Package {
  let loaded: Package | undefined;
  return () => (loaded ??= load(name) as Package);
}
