import { Param } from '@nestjs/common';
import {
  Ctx,
  groupsOf,
  Operation,
  parseInteger,
  type RequestContext,
  ResourceController,
  searchFilter,
} from '#lib/api';
import { CatalogueImport } from './catalogue-import.entity.js';
import { IMPORT_FORM, readImportForm } from './import-form.js';
import { ImportQueue } from './import-queue.js';

const { admin } = groupsOf('import');

@ResourceController('admin', CatalogueImport, { name: 'import', defaults: { groups: admin.read } })
@Operation.list('/imports', {
  name: 'cartwright_api_admin_import_get_collection',
  order: { id: 'DESC' },
  filters: [searchFilter('cartwright_api.search_filter.admin.import', { state: 'exact' })],
})
@Operation.get('/imports/{id}', { name: 'cartwright_api_admin_import_get' })
@Operation.delete('/imports/{id}', {
  name: 'cartwright_api_admin_import_delete',
  summary: 'Forgets an import, and cancels it if it has not ended. Imported products stay.',
})
export class AdminImportController {
  constructor(private readonly queue: ImportQueue) {}

  @Operation.post('/imports', {
    name: 'cartwright_api_admin_import_post',
    summary: 'Uploads a product file, which a job then imports or previews.',
    uploads: IMPORT_FORM,
    writeGroups: [],
  })
  async upload(@Ctx() context: RequestContext): Promise<CatalogueImport> {
    const { request, content } = await readImportForm(context);
    return this.queue.add(request, content);
  }

  @Operation.post('/imports/{id}/confirm', {
    name: 'cartwright_api_admin_import_post_confirm',
    summary: 'Imports the file of a preview.',
    status: 200,
    writeGroups: [],
  })
  confirm(@Param('id') id: string): Promise<CatalogueImport> {
    return this.queue.confirm(parseInteger(id) ?? 0);
  }
}
