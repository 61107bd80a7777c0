import { escapeLike, type Filter, Operation, ResourceController } from '#lib/api';
import { ExchangeRate } from './exchange-rate.entity.js';

const eitherCurrency: Filter = {
  id: 'sylius_api.currency_search_filter.admin.exchange_rate',
  parameters: [{ name: 'currencyCode', description: "A part of the source or the target currency's code." }],
  apply(query) {
    const text = query.value('currencyCode');
    if (text === undefined) return;
    const { row, sql } = query;
    const pattern = sql.bind(`%${escapeLike(text)}%`, 'text');
    const matches = (path: string): string => sql.some(row, path, (code) => `${code} ilike ${pattern}`);
    query.where(`${matches('sourceCurrency.code')} or ${matches('targetCurrency.code')}`);
  },
};

@ResourceController('shop', ExchangeRate)
@Operation.list('/exchange-rates')
@Operation.get('/exchange-rates/{id}')
export class ShopExchangeRateController {}

@ResourceController('admin', ExchangeRate)
@Operation.list('/exchange-rates', { filters: [eitherCurrency] })
@Operation.get('/exchange-rates/{id}')
@Operation.post('/exchange-rates')
@Operation.put('/exchange-rates/{id}')
@Operation.delete('/exchange-rates/{id}')
export class AdminExchangeRateController {}
