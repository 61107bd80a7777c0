import { invalid, isStorable, type JsonSchema, type RequestContext } from '#lib/api';
import { readUploadForm } from '#lib/channels';
import { clipped } from '../catalogue/catalogue.js';
import { isEncoding } from '../files/encoding.js';
import type { CatalogueImport } from './catalogue-import.entity.js';

export const IMPORT_FORM: JsonSchema = {
  type: 'object',
  required: ['file'],
  properties: {
    file: { type: 'string', format: 'binary', description: 'A product file.' },
    dryRun: { type: 'boolean', description: 'Only previews the import, which can then be confirmed.' },
    channelCode: { type: 'string', description: 'The channel to sell in. Defaults to the oldest.' },
    taxCategoryCode: { type: 'string', description: "For taxable goods. Defaults to the shop's only one." },
    encoding: { type: 'string', description: 'For a file that is neither Unicode nor Windows-1252.' },
  },
};

export type ImportRequest = Pick<
  CatalogueImport,
  'fileName' | 'dryRun' | 'channelCode' | 'taxCategoryCode' | 'encoding'
>;

export async function readImportForm(context: RequestContext): Promise<{ content: Buffer; request: ImportRequest }> {
  const { content, fileName, fields } = await readUploadForm(context, context.limits.importBytes);
  if (content.length === 0) throw invalid('file', 'The file is empty.');
  // A misspelt `dryRun` would turn a preview into the real thing.
  const known = Object.keys(IMPORT_FORM.properties as object);
  const stray = Object.keys(fields).find((name) => !known.includes(name));
  if (stray !== undefined) throw invalid(stray, `The form has no such field. Use ${known.join(', ')}.`);

  const text = (name: string): string | null => {
    const value = fields[name] ?? '';
    if (typeof value !== 'string') throw invalid(name, 'Give one value.');
    return value.trim() || null;
  };
  const [dryRun, encoding] = [text('dryRun') ?? 'false', text('encoding')];
  if (!/^(true|false|1|0)$/.test(dryRun)) throw invalid('dryRun', 'Give true or false.');
  if (encoding && !isEncoding(encoding)) throw invalid('encoding', 'Use a name such as windows-1250 or shift_jis.');
  const request = {
    fileName: fileName && isStorable(fileName) ? clipped(fileName) : null,
    dryRun: dryRun === 'true' || dryRun === '1',
    channelCode: text('channelCode'),
    taxCategoryCode: text('taxCategoryCode'),
    encoding,
  };
  return { content, request };
}
