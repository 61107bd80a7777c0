import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);

/** A package that is loaded at its first use, so that a server's memory holds only what its shop needs. */
export function lazily<Package>(name: string): () => Package {
  let loaded: Package | undefined;
  return () => (loaded ??= load(name) as Package);
}
