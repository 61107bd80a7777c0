import { type ImportSummary, type Tally, totalOf } from './summary.js';

const figure = (value: number): string => value.toLocaleString('en');

export const progressText = (done: number, total: number): string =>
  `Importing: ${figure(done)} of ${figure(total)} variants`;

export function summaryText(file: string, summary: ImportSummary): string {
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
