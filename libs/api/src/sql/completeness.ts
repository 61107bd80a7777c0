import type { Entity } from '../model/entity.js';
import { type Selection, VISIBLE } from './selection.js';

/** Tests whether an entity in memory has all that the selection would load. */
export function completeness(selection: Selection): (entity: Entity) => boolean {
  const properties = [...selection.values].map(({ property }) => property);
  if (selection.checksVisibility) properties.push(VISIBLE);
  if (selection.parent) properties.push(selection.parent.property);
  const branches = [...selection.branches].map(([key, branch]) => ({
    key,
    isComplete: completeness(branch.selection),
  }));
  return (entity) =>
    properties.every((property) => entity[property] !== undefined) &&
    branches.every(({ key, isComplete }) => {
      const value = entity[key] as Entity | Entity[] | null | undefined;
      if (value == null) return value === null;
      return Array.isArray(value) ? value.every(isComplete) : isComplete(value);
    });
}
