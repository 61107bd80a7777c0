import type { OperationModel } from '../model/operation-model.js';
import { unknownName } from '../model/unknown-name.js';
import type { View } from '../plan/view.js';
import { EVERY, type Pointer } from './pointers.js';

/** Where JSON-LD and plain JSON have the IRIs of an operation's `push`. */
export function pushedPointers({ push = [], kind }: OperationModel, view: View): Pointer[] {
  const items: Pointer[] = kind === 'list' ? [['hydra:member', EVERY], ['items', EVERY], [EVERY]] : [[]];
  return push.flatMap((path) => {
    const pointer = pointerTo(path.split('.'), view);
    return items.map((item) => [...item, ...pointer]);
  });
}

function pointerTo([name, ...rest]: string[], view: View): Pointer {
  const relations = view.fields.filter(({ field }) => field.relation);
  const names = relations.map(({ field }) => field.name);
  if (!names.includes(name)) throw new Error(`push: ${unknownName('relation', name, names)}`);

  const { field, embedded } = relations[names.indexOf(name)];
  const here: Pointer = field.relation?.many ? [name, EVERY] : [name];
  if (rest.length === 0) return embedded ? [...here, '@id'] : here;
  if (!embedded) throw new Error(`push: "${name}" is sent as an IRI, so nothing below it can be pushed.`);
  return [...here, ...pointerTo(rest, embedded)];
}
