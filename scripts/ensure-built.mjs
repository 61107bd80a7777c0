// For whatever runs the built server.
import { buildIfStale, installIfNeeded } from './checkout.mjs';

await installIfNeeded();
await buildIfStale();
