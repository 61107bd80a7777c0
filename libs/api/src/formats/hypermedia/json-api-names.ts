const RESERVED = ['id', 'type', 'links', 'relationships', 'included'];

/** A field's name in JSON:API, which keeps some names for itself. */
export const memberName = (name: string): string => (RESERVED.includes(name) ? `_${name}` : name);

export const fieldName = (member: string): string =>
  member.startsWith('_') && RESERVED.includes(member.slice(1)) ? member.slice(1) : member;

/** `_type.code` gives `type.code`. */
export const fieldPath = (path: string): string => path.split('.').map(fieldName).join('.');
