import { setTimeout as sleep } from 'node:timers/promises';

/** Waits for something that happens in the background. The test's own timeout is the limit. */
export async function until(holds: () => unknown) {
  while (!(await holds())) await sleep(50, undefined, { ref: false });
}
