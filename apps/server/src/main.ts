#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** A shop's package.json names the file that calls `runShop`, so that `cartwright` in its folder has its plugins. */
function shopEntry(): string | undefined {
  if (!existsSync('package.json')) return undefined;
  try {
    const text = new TextDecoder().decode(readFileSync('package.json'));
    const main = (JSON.parse(text) as { cartwright?: { main?: string } }).cartwright?.main;
    return main && resolve(main);
  } catch (error) {
    return refuse(`Cannot read package.json: ${(error as Error).message}`);
  }
}

function refuse(message: string): never {
  console.error(message);
  process.exit(1);
}

// Nothing of this copy is loaded before the choice, as the shop may depend on another.
const entry = shopEntry();
if (!entry) await (await import('./command-line.js')).runShop();
else if (existsSync(entry)) await import(pathToFileURL(entry).href);
else refuse(`This shop is not built yet: ${entry} is missing. Run: npm run build`);
