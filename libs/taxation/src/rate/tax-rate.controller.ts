import { Operation, ResourceController, dateFilter } from '#lib/api';
import { TaxRate } from './tax-rate.entity.js';

@ResourceController('admin', TaxRate)
@Operation.list('/tax-rates', {
  filters: [dateFilter('sylius_api.date_filter.admin.tax_rate', ['startDate', 'endDate'])],
})
@Operation.get('/tax-rates/{code}')
@Operation.post('/tax-rates')
@Operation.put('/tax-rates/{code}')
@Operation.delete('/tax-rates/{code}')
export class AdminTaxRateController {}
