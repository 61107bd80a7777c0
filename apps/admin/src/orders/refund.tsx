import { Typography } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { BooleanInput, TextInput } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { request } from '../api/request.js';
import { Action } from '../shell/action.js';
import { money } from '../values/money.js';
import type { Summary } from './order.js';
import { chosenUnits, type Counts, type Offer, offersOf, UnitInputs } from './unit-inputs.js';

interface Values extends Counts {
  shipping?: boolean;
  manual?: boolean;
  note?: string;
}

function choiceOf(offers: Offer[], values: Values): { units?: object[]; shipping: boolean } {
  const units = chosenUnits(offers, values);
  return { ...(units.length > 0 && { units }), shipping: values.shipping ?? false };
}

/** Units of one line can differ by a cent, so the server says what the choice comes to. */
function Quote({ payment, offers, currency }: { payment: string; offers: Offer[]; currency: string }): ReactElement {
  const values = useWatch<Values>();
  const choice = choiceOf(offers, values);
  const isPossible = offers.every(({ most }, index) => (values.counts?.[index] ?? 0) <= most);
  const { data, error } = useQuery({
    queryKey: ['quote', payment, choice],
    queryFn: () => request<{ amount: number }>('POST', `${payment}/refund-quote`, choice),
    enabled: isPossible && (choice.shipping || choice.units !== undefined),
    gcTime: 0,
  });
  return (
    <Typography role="status" sx={{ fontWeight: 600 }}>
      {data ? `To refund: ${money(data.amount, currency)}` : (error?.message ?? 'Choose what to refund.')}
    </Typography>
  );
}

export function Refund({ payment, summary }: { payment: string; summary: Summary }): ReactElement {
  const offers = offersOf(summary.items, ({ refundable }) => refundable.count);
  return (
    <Action<Values>
      label="Refund"
      writes="payments"
      defaults={{ counts: offers.map(({ line }) => line.toRefund.count) }}
      perform={(values) =>
        request('POST', `${payment}/refunds`, { ...choiceOf(offers, values), manual: values.manual, note: values.note })
      }
    >
      <UnitInputs offers={offers} />
      {summary.shipping.refundable > 0 && (
        <BooleanInput
          source="shipping"
          label={`Shipping, ${money(summary.shipping.refundable, summary.currencyCode)}`}
          helperText={false}
        />
      )}
      <BooleanInput source="manual" label="Only record it, without asking the gateway" helperText={false} />
      <TextInput source="note" label="Note" />
      <Quote payment={payment} offers={offers} currency={summary.currencyCode} />
    </Action>
  );
}
