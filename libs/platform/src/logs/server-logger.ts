import { ConsoleLogger, type LogLevel as NestLevel } from '@nestjs/common';
import type { LogLevel, Settings } from '#lib/settings';
import { scrub } from './scrub.js';

const LEVELS: Record<LogLevel, NestLevel[]> = {
  silent: [],
  error: ['fatal', 'error'],
  warn: ['fatal', 'error', 'warn'],
  info: ['fatal', 'error', 'warn', 'log'],
  debug: ['fatal', 'error', 'warn', 'log', 'debug'],
};

/** Of an error only the stack is kept: a driver's error also carries the statement's values. */
function scrubbed(value: unknown): unknown {
  const text = value instanceof Error ? (value.stack ?? value.message) : value;
  return typeof text === 'string' ? scrub(text) : text;
}

/** Logs to standard error, which leaves standard output to a command's result. */
export class ServerLogger extends ConsoleLogger {
  constructor({ logLevel, logFormat }: Pick<Settings, 'logLevel' | 'logFormat'>) {
    const isTerminal = process.stderr.isTTY === true;
    const json = logFormat ? logFormat === 'json' : !isTerminal;
    super({
      prefix: 'Cartwright',
      logLevels: LEVELS[logLevel],
      json,
      colors: isTerminal && !json,
      compact: true,
      structuredParams: true,
      flattenParams: true,
    });
  }

  protected override printMessages(...args: Parameters<ConsoleLogger['printMessages']>): void {
    // Nest logs a failed start under this context and then throws it, and whoever catches it reports it.
    if (args[1] === 'ExceptionHandler') return;
    args[0] = args[0].map(scrubbed);
    args[3] = 'stderr';
    args[4] = scrubbed(args[4]);
    super.printMessages(...args);
  }

  protected override printStackTrace(stack: string): void {
    super.printStackTrace(stack && scrub(stack));
  }

  protected override getJsonLogObject(
    ...args: Parameters<ConsoleLogger['getJsonLogObject']>
  ): ReturnType<ConsoleLogger['getJsonLogObject']> {
    const record = super.getJsonLogObject(...args);
    // Log collectors know Nest's "log" as "info".
    return record.level === 'log' ? Object.assign(record, { level: 'info' }) : record;
  }
}
