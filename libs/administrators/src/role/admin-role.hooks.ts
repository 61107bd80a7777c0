import { ApiModels, asRecord, HooksFor, type ResourceHooks, unknownName, type Violation, violation } from '#lib/api';
import { AdminRole } from './admin-role.entity.js';
import { ACCESS_LEVELS, GOVERNING, OTHERS, resourcesOf } from './permissions.js';

@HooksFor(AdminRole)
export class AdminRoleHooks implements ResourceHooks<AdminRole> {
  constructor(private readonly models: ApiModels) {}

  validate(role: AdminRole): Violation[] {
    const permissions = asRecord(role.permissions);
    if (!permissions) return [violation('permissions', 'Give an object like {"orders": "write", "products": "read"}.')];
    const known = [OTHERS, ...resourcesOf(this.models.operations)];
    return Object.entries(permissions).flatMap(([resource, access]) => {
      const problem = problemWith(resource, access, known);
      return problem ? [violation(`permissions[${resource}]`, problem)] : [];
    });
  }
}

function problemWith(resource: string, access: unknown, known: string[]): string | undefined {
  if (!known.includes(resource)) return unknownName('resource', resource, known);
  if (!ACCESS_LEVELS.some((level) => level === access)) return `Use one of: ${ACCESS_LEVELS.join(', ')}.`;
  if (access !== 'write' || !GOVERNING.includes(resource)) return undefined;
  return 'A role that could write this could widen itself. Give the administrator no role instead.';
}
