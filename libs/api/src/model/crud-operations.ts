import type { OperationKind } from '../declare/controllers.js';
import { iriPerSection, type ResourceOptions } from '../declare/resource.js';
import { sections } from '../declare/types.js';
import type { ResourceDraft } from './drafts.js';
import { heldGroups, operationName, plural, snakeCase } from './conventions.js';

const USUAL_KINDS: readonly OperationKind[] = ['list', 'get', 'post', 'patch', 'delete'];

/** `TaxCategory` gives `/tax-categories`. Set `path` for a plural that is not this regular. */
function pathOf(shortName: string): string {
  return `/${plural(snakeCase(shortName).replaceAll('_', '-'))}`;
}

/** The draft with the operations that `crud` asks for, and with an IRI that leads to them. */
export function withCrud(
  draft: ResourceDraft,
  options: Pick<ResourceOptions, 'crud' | 'path' | 'identifier' | 'shortName'>,
): ResourceDraft {
  if (!options.crud) return draft;
  const { shortName, path = pathOf(shortName), identifier = 'id' } = { ...draft, ...options };
  const iri = { ...iriPerSection(draft.iri) };
  const operations = { ...draft.operations };
  for (const section of sections) {
    const wanted = options.crud[section];
    if (!wanted) continue;
    const item = (iri[section] ??= `${path}/{${identifier}}`);
    for (const kind of wanted === true ? USUAL_KINDS : wanted) {
      const own = kind === 'list' || kind === 'post' ? item.replace(/\/[^/]*$/, '') : item;
      const name = operationName('app', section, snakeCase(shortName), kind);
      operations[name] = { kind, path: `/${section}${own}`, ...heldGroups(draft, section, kind, true) };
    }
  }
  return { ...draft, iri, operations };
}
