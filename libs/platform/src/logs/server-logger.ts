import { ConsoleLogger, type LogLevel as NestLevel } from '@nestjs/common';
import type { LogLevel } from '../settings/settings.js';

const LEVELS: Record<LogLevel, NestLevel[]> = {
  silent: [],
  error: ['fatal', 'error'],
  warn: ['fatal', 'error', 'warn'],
  info: ['fatal', 'error', 'warn', 'log'],
  debug: ['fatal', 'error', 'warn', 'log', 'debug'],
};

/** Logs to standard error, which leaves standard output to a command's result. */
export class ServerLogger extends ConsoleLogger {
  constructor(level: LogLevel) {
    super({ prefix: 'Cartwright', logLevels: LEVELS[level], colors: process.stderr.isTTY === true });
  }

  protected override printMessages(...args: Parameters<ConsoleLogger['printMessages']>): void {
    // Nest logs a failed start under this context and then throws it, and whoever catches it reports it.
    if (args[1] === 'ExceptionHandler') return;
    args[3] = 'stderr';
    super.printMessages(...args);
  }
}
