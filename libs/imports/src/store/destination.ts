import type { Queryable } from '#lib/platform';
import { UserError } from '#lib/settings';
import type { TaxCategory } from '#lib/taxation';
import { type SalesChannel, salesChannels } from '../setup/sales-channel.js';

/** Codes that the user may name. */
export interface Placement {
  readonly channel?: string;
  readonly taxCategory?: string;
}

type Coded = { readonly code: string };

/** The channel that a catalogue goes to, and how its goods are taxed. */
export class Destination {
  /** Whether a taxable variant was left without a category, because the shop has none. */
  hasUntaxed = false;

  private constructor(
    readonly channel: SalesChannel,
    private readonly categories: readonly TaxCategory[],
    private readonly chosen?: TaxCategory,
  ) {}

  static async find(db: Queryable, { channel, taxCategory }: Placement): Promise<Destination> {
    const categories = await db.query<TaxCategory>('select id, code from tax_category order by id for key share');
    return new Destination(
      await channelNamed(db, channel),
      categories,
      taxCategory === undefined ? undefined : named('tax category', taxCategory, categories),
    );
  }

  /** For a taxable variant that has this category so far. */
  taxCategory(current: TaxCategory | null | undefined): TaxCategory | null {
    const category = this.chosen ?? current;
    if (category) return category;
    if (this.categories.length > 1) {
      throw new UserError(`name the category of its taxable goods with --tax-category: ${codesOf(this.categories)}.`);
    }
    this.hasUntaxed = this.categories.length === 0;
    return this.categories.at(0) ?? null;
  }
}

/** Without a code, the oldest. */
export async function channelNamed(db: Queryable, code: string | undefined): Promise<SalesChannel> {
  const channels = await salesChannels(db);
  if (channels.length === 0) throw new UserError('the shop has no channel yet.');
  return code === undefined ? channels[0] : named('channel', code, channels);
}

const codesOf = (rows: readonly Coded[]): string => rows.map(({ code }) => code).join(', ');

function named<Row extends Coded>(kind: string, code: string, rows: readonly Row[]): Row {
  const row = rows.find((each) => each.code === code);
  if (row) return row;
  throw new UserError(`the shop has no ${kind} "${code}".${rows.length > 0 ? ` Use one of: ${codesOf(rows)}.` : ''}`);
}
