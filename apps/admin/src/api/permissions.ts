import { ADMIN } from './paths.js';
import { request } from './request.js';

type Level = 'none' | 'read' | 'write';

let levels: Partial<Record<string, Level>> = {};

export async function loadPermissions(): Promise<void> {
  levels = await request('GET', `${ADMIN}/permissions`);
}

/** Only hides what would be refused: the server judges every request. */
export function may(access: 'read' | 'write', resource: string): boolean {
  const level = levels[resource.split('/')[0]];
  return level === 'write' || level === access;
}
