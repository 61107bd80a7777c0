import { HooksFor, type ResourceHooks, takeTurns, violation, type Violation, type Write } from '#lib/api';
import { ExchangeRate } from './exchange-rate.entity.js';

@HooksFor(ExchangeRate)
export class ExchangeRateHooks implements ResourceHooks<ExchangeRate> {
  async validate(rate: Partial<ExchangeRate>, write: Write): Promise<Violation[]> {
    const { sourceCurrency: source, targetCurrency: target } = rate;
    if (write.before(rate) || !source || !target) return [];
    if (source.id === target.id) return [violation('', 'Give two different currencies.')];
    await takeTurns(write.tx, 'exchange rates');
    const rivals = await write.tx.query(
      'select from exchange_rate where (source_currency_id, target_currency_id) in (($1, $2), ($2, $1))',
      [source.id, target.id],
    );
    return rivals.map(() => violation('', `${source.code} and ${target.code} have a rate already. Change that one.`));
  }
}
