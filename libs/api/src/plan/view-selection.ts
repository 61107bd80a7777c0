import type { Section } from '../declare/types.js';
import { Selection } from '../sql/selection.js';
import { keyOf, type View, type ViewField } from './view.js';

/** All that must be loaded to serialize a view, and no more. */
export function selectionFor(view: View, section: Section): Selection {
  const selection = new Selection(view.model);
  selection.visibleWhenShown = true;
  select(selection, view, section);
  return selection;
}

function select(selection: Selection, view: View, section: Section): void {
  selectIri(selection, section);
  for (const { needs = [] } of view.normalizers) selection.add(...needs);
  for (const viewField of view.fields) selectField(selection, viewField, section);
}

function selectField(selection: Selection, { field, guard, embedded, includedAs }: ViewField, section: Section): void {
  selection.add(...(guard?.needs ?? []));
  const only = field.only?.[section];
  const rows = only ? selection.branch(field, keyOf(field, section), only) : selection.descend(field.property);
  if (!rows) return;
  if (field.keyBy) rows.add(field.keyBy);
  if (embedded) select(rows, embedded, section);
  else selectIri(rows, section);
  if (includedAs) {
    rows.checksVisibility = { where: includedAs.where };
    rows.visibleWhenShown = true;
    rows.add(...(includedAs.objectGuard?.needs ?? []));
  }
}

function selectIri(selection: Selection, section: Section): void {
  selection.add(...(selection.model.iri[section]?.variables ?? []));
}
