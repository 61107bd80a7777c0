import { existsSync, readFileSync, readdirSync } from 'node:fs';

// These figures come from Linux's /proc. Elsewhere they are NaN, which the report leaves blank.
const available = existsSync('/proc/self/stat');
const MS_PER_TICK = 10;

function readStat(pid) {
  try {
    const text = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = text
      .slice(text.lastIndexOf(')') + 2)
      .split(' ')
      .map(Number);
    // User and system time, of the process itself and of its children that have ended.
    const ticks = fields[11] + fields[12] + fields[13] + fields[14];
    return [{ pid: Number(pid), parent: fields[1], ticks }];
  } catch (error) {
    if (error.code === 'ENOENT' || error.code === 'ESRCH') return [];
    throw error;
  }
}

/** CPU time used so far by a process and all that descend from it. */
export function cpuMs(pid) {
  if (!available) return NaN;
  const all = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap(readStat);
  const ticksOf = (root) => all.reduce((sum, each) => sum + (each.parent === root.pid ? ticksOf(each) : 0), root.ticks);
  const root = all.find((each) => each.pid === pid);
  if (!root) throw new Error(`process ${pid} has ended`);
  return ticksOf(root) * MS_PER_TICK;
}

export function residentMb(pid) {
  if (!available) return NaN;
  const [, kibibytes] = /^VmRSS:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
  return (kibibytes * 1024) / 1e6;
}
