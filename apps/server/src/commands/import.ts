import {
  aboutFile,
  importCatalogue,
  type ImportSummary,
  readBytes,
  readCatalogue,
  type Tally,
  totalOf,
  variantCount,
} from '#lib/imports';
import { loadSettings } from '#lib/platform';
import { defineCommand, withContext } from './command.js';

const figure = (value: number): string => value.toLocaleString('en');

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
    const summary = await aboutFile(file, async () => {
      const { importBytes } = loadSettings(process.env).limits;
      showProgress('Reading the file…');
      const catalogue = await readCatalogue(await readBytes(file, importBytes), encoding, importBytes);
      const total = variantCount(catalogue);
      const onProgress = (done: number): void =>
        showProgress(`Importing: ${figure(done)} of ${figure(total)} variants`);
      onProgress(0);
      return withContext((app) => importCatalogue(app, catalogue, { dryRun, channel, taxCategory, onProgress }));
    }).finally(() => showProgress(''));
    console.log(json ? JSON.stringify(summary, null, 2) : report(file, summary));
  },
});

/** One line that rewrites itself, and only on a terminal. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

function report(file: string, summary: ImportSummary): string {
  const { dryRun, channel, currency, products, variants, images, priceSum, ignoredColumns, warnings } = summary;
  const counts = (tally: Tally): string =>
    `${figure(totalOf(tally))} (${figure(tally.created)} new, ${figure(tally.updated)} updated, ${figure(tally.unchanged)} unchanged)`;
  return [
    dryRun
      ? `Dry run: nothing was changed. ${file} would give the channel ${channel}:`
      : `Imported ${file} into the channel ${channel}.`,
    `  Products       ${counts(products)}`,
    `  Variants       ${counts(variants)}`,
    `  Image URLs     ${figure(images)}`,
    `  Sum of prices  ${(priceSum / 100).toLocaleString('en', { minimumFractionDigits: 2 })} ${currency}`,
    ...(ignoredColumns.length > 0 ? [`Columns not imported: ${ignoredColumns.join(', ')}.`] : []),
    ...warnings,
  ].join('\n');
}
