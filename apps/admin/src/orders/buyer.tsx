import { Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { GuessedValues } from '../guessed/guessed-value.js';
import { useSchema } from '../guessed/schema.js';
import { Fields, Note, Panel } from '../shell/panel.js';
import type { Order } from './order.js';

/** What the other panels show, or nobody needs. Every other field, a shop's own included, is shown here. */
const SHOWN_ELSEWHERE =
  /^(id|number|tokenValue|currencyCode|localeCode|items|shipments|payments|state|total|itemsSubtotal|(billing|shipping)Address|(checkout|payment|shipping)State|(items|orderPromotion|shipping|shippingPromotion|shippingTax|tax|taxIncluded|taxExcluded)Total)$/;

function Address({ label, of }: { label: string; of: Order['billingAddress'] }): ReactNode {
  if (!of) return null;
  const lines = [
    `${of.firstName} ${of.lastName}`,
    of.company,
    of.street,
    `${of.postcode} ${of.city}`,
    of.provinceName,
    of.countryCode,
    of.phoneNumber,
  ];
  return (
    <div>
      <Note>{label}</Note>
      <Typography
        component="address"
        variant="body2"
        sx={{ mb: 1, fontStyle: 'normal', whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}
      >
        {lines.filter(Boolean).join('\n')}
      </Typography>
    </div>
  );
}

export function Buyer({ order }: { order: Order }): ReactElement {
  const fields = (useSchema().readableFields ?? []).filter(
    ({ name }) => !SHOWN_ELSEWHERE.test(name) && order[name as keyof Order] !== null,
  );
  return (
    <Panel title="Customer">
      <GuessedValues fields={fields} />
      <Fields>
        <Address label="Ship to" of={order.shippingAddress} />
        <Address label="Bill to" of={order.billingAddress} />
      </Fields>
    </Panel>
  );
}
