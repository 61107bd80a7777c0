import type { OperationOptions } from './operation.js';
import type { Class, Section } from './types.js';

export const operationKinds = ['list', 'get', 'post', 'put', 'patch', 'delete'] as const;
export type OperationKind = (typeof operationKinds)[number];

export const httpMethods = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;
export type HttpMethod = (typeof httpMethods)[number];

export interface ControllerOptions {
  /** Stands for the resource in default operation names, where that is not its snake_case name. */
  name?: string;
  /** Options for all the controller's operations. */
  defaults?: OperationOptions;
}

export interface DeclaredController extends ControllerOptions {
  section: Section;
  resource: Class;
}

export interface DeclaredOperation {
  kind: OperationKind;
  path: string;
  options: OperationOptions;
  handler: string | undefined;
}

const controllers = new Map<unknown, DeclaredController>();
const operations = new Map<unknown, DeclaredOperation[]>();

export function declareController(target: Class, controller: DeclaredController): void {
  controllers.set(target, controller);
}

export function declareOperation(target: Class, operation: DeclaredOperation): void {
  // Decorators on a class run from the last to the first; this restores the written order.
  const known = declaredOperations(target);
  operations.set(target, operation.handler ? [...known, operation] : [operation, ...known]);
}

export const declaredController = (target: unknown): DeclaredController | undefined => controllers.get(target);
export const declaredOperations = (target: unknown): readonly DeclaredOperation[] => operations.get(target) ?? [];
