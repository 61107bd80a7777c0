import { UserError } from '#lib/platform';
import { commands } from './commands/index.js';

function overview(): string {
  const width = Math.max(...Object.keys(commands).map((name) => name.length));
  const lines = Object.entries(commands).map(([name, { summary }]) => `  ${name.padEnd(width)}  ${summary}`);
  return `Usage: cartwright COMMAND\n\n${lines.join('\n')}\n\nFor a command's options: cartwright COMMAND --help`;
}

/** Runs one command and gives the exit status. */
export async function runCommandLine([name, ...args]: string[]): Promise<number> {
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
