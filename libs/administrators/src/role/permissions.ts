import type { OperationModel } from '#lib/api';

/** In ascending order: each includes those before it. */
export const ACCESS_LEVELS = ['none', 'read', 'write'] as const;
export type Access = (typeof ACCESS_LEVELS)[number];

/** Access by resource. `OTHERS` stands for every resource that is not named. */
export type Permissions = Readonly<Record<string, Access>>;
export const OTHERS = '*';

/** Whoever writes these can give themselves anything, so it takes full access. */
export const GOVERNING = ['administrators', 'api-keys', 'roles'];

/** Every caller may ask what they may do. */
export const OPEN_TO_ALL = 'permissions';

/** A resource is named by the first segment of its paths, and covers all that lies below it. */
export const resourceOf = ({ path }: OperationModel): string => path.split('/')[1];

const rank = (access: Access): number => ACCESS_LEVELS.indexOf(access);

function accessUnder(permissions: Permissions, resource: string): Access {
  const key = [resource, OTHERS].find((each) => Object.hasOwn(permissions, each));
  const access = key === undefined ? 'none' : permissions[key];
  return access === 'write' && GOVERNING.includes(resource) ? 'read' : access;
}

/** The least that any of the caller's limits allows. Without limits, access is full. */
export function accessTo(resource: string, limits: readonly Permissions[]): Access {
  if (resource === OPEN_TO_ALL) return 'read';
  const levels = limits.map((permissions) => accessUnder(permissions, resource));
  return levels.reduce((least, each) => (rank(each) < rank(least) ? each : least), 'write');
}

export const permits = (operation: OperationModel, limits: readonly Permissions[]): boolean =>
  rank(accessTo(resourceOf(operation), limits)) >= rank(operation.method === 'GET' ? 'read' : 'write');

/** The resources that a role can name, a shop's own included. */
export function resourcesOf(operations: readonly OperationModel[]): string[] {
  const guarded = operations.filter(({ section, access }) => section === 'admin' && access !== 'public');
  return [...new Set(guarded.map(resourceOf))].filter((resource) => resource !== OPEN_TO_ALL).sort();
}
