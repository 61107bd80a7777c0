/** Three significant digits, and never fewer than the whole part. Blank for a figure that was not measured. */
export function figure(value) {
  if (!Number.isFinite(value)) return '';
  return (value >= 100 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString('en-US');
}

/** A Markdown table that also lines up in a terminal. Columns of text go left, columns of numbers right. */
export function table(headings, rows) {
  const numeric = headings.map((_, column) => rows.every((row) => typeof row[column] !== 'string'));
  const cells = [headings, ...rows.map((row) => row.map((cell) => (typeof cell === 'string' ? cell : figure(cell))))];
  const widths = headings.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const [head, ...body] = cells.map((row) =>
    row.map((cell, column) => (numeric[column] ? cell.padStart(widths[column]) : cell.padEnd(widths[column]))),
  );
  const rule = widths.map((width, column) => (numeric[column] ? ':' : '').padStart(width, '-'));
  return [head, rule, ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
