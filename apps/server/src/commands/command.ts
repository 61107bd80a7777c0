import { parseArgs } from 'node:util';
import type { INestApplicationContext } from '@nestjs/common';
import { loadSettings, UserError } from '#lib/settings';
import type { AppOptions } from '../create-app.js';

/** What a shop adds to Cartwright in code. */
export type Shop = Pick<AppOptions, 'plugins' | 'migrations'>;

let currentShop: Shop = {};

/** A process runs one command for one shop, so no command has to hand the shop on, and none can forget to. */
export function useShop(shop: Shop): void {
  currentShop = shop;
}

/** What every command starts the application with: the environment's settings, and the shop's own code. */
export const appOptions = (): AppOptions => ({ ...currentShop, settings: loadSettings(process.env) });

export interface Command {
  readonly summary: string;
  execute(name: string, args: string[]): Promise<void>;
}

type Options = Record<string, { type: 'boolean' | 'string'; help: string }>;
type Values<Declared extends Options> = {
  [Name in keyof Declared]?: Declared[Name]['type'] extends 'boolean' ? boolean : string;
};

interface Definition<Declared extends Options> {
  summary: string;
  /** The arguments, such as `['FILE']`. One in square brackets may be left out. */
  operands?: string[];
  options?: Declared;
  run(options: Values<Declared>, operands: string[]): Promise<void>;
}

/**
 * One declaration gives a command its parsing, its usage errors and its `--help`. The application takes seconds to load,
 * so `run` imports what it needs of it, after the checks that it can make without.
 */
export function defineCommand<const Declared extends Options>(definition: Definition<Declared>): Command {
  const { summary, operands = [] } = definition;
  const options: Options = { ...definition.options, help: { type: 'boolean', help: 'Show this text' } };

  function usage(name: string): string {
    const rows = Object.entries(options).map(([key, { type, help }]) => ({
      flag: type === 'string' ? `--${key} VALUE` : `--${key}`,
      help,
    }));
    const width = Math.max(...rows.map(({ flag }) => flag.length));
    const lines = rows.map(({ flag, help }) => `  ${flag.padEnd(width)}  ${help}`);
    return `Usage: cartwright ${[name, ...operands].join(' ')} [options]\n\n${summary}\n\n${lines.join('\n')}`;
  }

  async function execute(name: string, args: string[]): Promise<void> {
    const misuse = (cause: string): UserError => new UserError(`${cause}\n\n${usage(name)}`);
    let parsed;
    try {
      parsed = parseArgs({ args, options, allowPositionals: true });
    } catch (error) {
      throw misuse((error as Error).message.replace(/ To specify a positional.*/s, ''));
    }
    const { values, positionals } = parsed;
    if (values.help) return console.log(usage(name));
    const required = operands.filter((operand) => !operand.startsWith('['));
    if (positionals.length < required.length) throw misuse(`${operands[positionals.length]} is missing.`);
    if (positionals.length > operands.length) throw misuse(`Unexpected argument "${positionals[operands.length]}".`);
    await definition.run(values as Values<Declared>, positionals);
  }

  return { summary, execute };
}

/** Gives `work` the application's services on a migrated database, and closes them afterwards. */
export async function withContext<Result>(work: (app: INestApplicationContext) => Promise<Result>): Promise<Result> {
  const options = appOptions();
  const { createContext } = await import('../create-app.js');
  const app = await createContext(options);
  try {
    return await work(app);
  } finally {
    await app.close();
  }
}
