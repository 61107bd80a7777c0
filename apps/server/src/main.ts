#!/usr/bin/env node
import { runCommandLine } from './command-line.js';

const flushed = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((done) => stream.write('', done));

void runCommandLine(process.argv.slice(2)).then(async (status) => {
  // A start that failed may have left connections open, so the process does not wait to end by itself.
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  process.exit(status);
});
