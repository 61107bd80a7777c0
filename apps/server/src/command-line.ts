import { setFlagsFromString } from 'node:v8';
import { UserError } from '#lib/settings';
import { type Shop, useShop } from './commands/command.js';
import { commands } from './commands/index.js';

function overview(): string {
  const width = Math.max(...Object.keys(commands).map((name) => name.length));
  const lines = Object.entries(commands).map(([name, { summary }]) => `  ${name.padEnd(width)}  ${summary}`);
  return `Usage: cartwright COMMAND\n\n${lines.join('\n')}\n\nFor a command's options: cartwright COMMAND --help`;
}

/** Runs one command and gives the exit status. */
export async function runCommandLine([name, ...args]: string[], shop: Shop = {}): Promise<number> {
  useShop(shop);
  try {
    if (name === undefined || ['help', '--help', '-h'].includes(name)) {
      console.log(overview());
      return 0;
    }
    if (!Object.hasOwn(commands, name)) throw new UserError(`There is no command "${name}".\n\n${overview()}`);
    await commands[name].execute(name, args);
    return Number(process.exitCode ?? 0);
  } catch (error) {
    console.error(error instanceof UserError ? error.message : error);
    return 1;
  }
}

const flushed = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((done) => stream.write('', done));

/** Is the `cartwright` command with a shop's plugins and migrations: runs this process's arguments, and then ends it. */
export async function runShop(shop: Shop = {}): Promise<never> {
  // Left alone, V8 lets the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=20');
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const status = await runCommandLine(process.argv.slice(2), shop);
  // A start that failed may have left connections open, so the process does not wait to end by itself.
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  process.exit(status);
}
