import { buildIfStale, installIfNeeded } from '../scripts/checkout.mjs';
import { installPackage } from './install.mjs';
import { interruption } from './interruption.mjs';

try {
  await installIfNeeded();
  await buildIfStale();
  await installPackage(import.meta.dirname);
  // Imported late, because it needs what was installed and built above.
  const { benchmark } = await import('./benchmark.mjs');
  await benchmark(process.argv.slice(2));
} catch (error) {
  // Ctrl-C reaches the servers too, and the broken connection is not the news.
  console.error(`bench: ${(interruption.reason ?? error).message}`);
  process.exitCode = interruption.aborted ? 130 : 1;
}
