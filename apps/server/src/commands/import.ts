import type { Catalogue } from '#lib/imports';
import { loadSettings } from '#lib/settings';
import { defineCommand, withContext } from './command.js';
import { aboutFile, readBytes } from './read-file.js';

export const importFile = defineCommand({
  summary: 'Import products from a Shopify, WooCommerce, Magento or Vendure file. Importing a file again updates them.',
  operands: ['FILE'],
  options: {
    'dry-run': { type: 'boolean', help: 'Report what would change, and change nothing' },
    json: { type: 'boolean', help: 'Print the summary as JSON' },
    channel: { type: 'string', help: 'The code of the channel to sell in (default: the oldest)' },
    'tax-category': { type: 'string', help: 'The code of the category for taxable goods (default: the only one)' },
    encoding: { type: 'string', help: 'For a file that is neither Unicode nor Windows-1252, such as windows-1250' },
  },
  async run({ 'dry-run': dryRun, json, channel, 'tax-category': taxCategory, encoding }, [file]) {
    const output = await aboutFile(file, async () => {
      const { importBytes } = loadSettings(process.env).limits;
      showProgress('Reading the file…');
      const catalogue = await readFrom(file, encoding, importBytes);
      const { importCatalogue, progressText, summaryText, variantCount } = await import('#lib/imports');
      const total = variantCount(catalogue);
      const onProgress = (done: number): void => showProgress(progressText(done, total));
      onProgress(0);
      const summary = await withContext((app) =>
        importCatalogue(app, catalogue, { dryRun, channel, taxCategory, onProgress }),
      );
      return json ? JSON.stringify(summary, null, 2) : summaryText(file, summary);
    }).finally(() => showProgress(''));
    console.log(output);
  },
});

/** A function of its own, so that the bytes are let go before the import starts. */
async function readFrom(file: string, encoding: string | undefined, maxBytes: number): Promise<Catalogue> {
  const bytes = await readBytes(file, maxBytes);
  const { readCatalogue } = await import('#lib/imports');
  return readCatalogue(bytes, encoding, maxBytes);
}

/** One line that rewrites itself, and only on a terminal. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}
