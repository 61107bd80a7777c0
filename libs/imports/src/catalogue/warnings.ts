const SHOWN_ROWS = 3;

/** Gathers the rows of each kind of oddity, so that each kind takes one line. */
export class Warnings {
  private readonly rows = new Map<string, number[]>();

  add(warning: string, row: number): void {
    if (!this.rows.has(warning)) this.rows.set(warning, []);
    this.rows.get(warning)!.push(row);
  }

  get lines(): string[] {
    return [...this.rows].map(([warning, rows]) => {
      const more = rows.length > SHOWN_ROWS ? ` and ${rows.length - SHOWN_ROWS} more` : '';
      return `${warning} (${rows.length > 1 ? 'rows' : 'row'} ${rows.slice(0, SHOWN_ROWS).join(', ')}${more}).`;
    });
  }
}
