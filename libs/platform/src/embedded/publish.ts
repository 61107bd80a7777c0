import * as fs from 'node:fs';

/** Moves a finished directory into place, unless another process was first. */
export function publish(draft: string, destination: string): void {
  try {
    fs.renameSync(draft, destination);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(destination)) throw error;
  }
}
