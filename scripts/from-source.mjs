// `node --import ./scripts/from-source.mjs FILE` runs the TypeScript sources as they are, with no build.
import { register } from 'node:module';

register('./source-hooks.mjs', import.meta.url);
