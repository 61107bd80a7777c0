import { tagsOf } from '../docs/openapi/wording.js';
import { API_PREFIX } from '../model/iri-template.js';
import type { OperationModel } from '../model/operation-model.js';

export const HTML = 'text/html';

/** Swagger UI, opened at the operation. */
export function pageOf(operation: OperationModel): string {
  return `${API_PREFIX}/docs.html#/${[tagsOf(operation)[0], operation.name].map(encodeURIComponent).join('/')}`;
}
