import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { until } from './until.js';

const root = join(import.meta.dirname, '../..');
const running = new Set<ChildProcess>();

/** Runs a source file in a Node process of its own, which sees no variable but those given. */
export function runSource(file: string, args: string[], env: Record<string, string>) {
  const loader = pathToFileURL(join(root, 'scripts/from-source.mjs')).href;
  const child = spawn(process.execPath, ['--import', loader, join(root, file), ...args], {
    env: { PATH: process.env.PATH, ...env },
  });
  running.add(child);
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([status]) => {
    running.delete(child);
    return { status: status as number | null, ...output };
  });

  return {
    ended,
    /** Waits for standard output to match. */
    async printed(pattern: RegExp) {
      await until(() => pattern.test(output.stdout) || !running.has(child));
      const match = pattern.exec(output.stdout);
      if (!match) throw new Error(`${file} ended without printing ${pattern}:\n${output.stdout}${output.stderr}`);
      return match[0];
    },
    end(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}

/** Ends what `runSource` started and a failed test left behind. */
export async function endProcesses() {
  await Promise.all([...running].map((child) => child.kill() && once(child, 'close')));
}
