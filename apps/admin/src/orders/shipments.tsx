import { Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { TextInput } from 'react-admin';
import { ADMIN } from '../api/paths.js';
import { request } from '../api/request.js';
import { Action } from '../shell/action.js';
import { Note, Panel, Row } from '../shell/panel.js';
import { moment } from '../values/moment.js';
import { nameOf, words } from '../values/names.js';
import { State } from '../values/state.js';
import { type Order, type Summary, unitsText } from './order.js';
import { chosenUnits, type Counts, offersOf, UnitInputs } from './unit-inputs.js';

type Shipment = Summary['shipments'][number];

function Ship({ shipment, summary }: { shipment: Shipment; summary: Summary }): ReactElement {
  const offers = offersOf(summary.items, ({ id }) => shipment.units.find(({ itemId }) => itemId === id)?.count ?? 0);
  return (
    <Action<Counts & { trackingCode?: string }>
      label="Ship"
      writes="shipments"
      variant="contained"
      defaults={{ counts: offers.map(({ most }) => most) }}
      perform={({ trackingCode, ...values }) =>
        request('POST', `${ADMIN}/shipments/${shipment.id}/ship-units`, {
          units: chosenUnits(offers, values),
          trackingCode,
        })
      }
    >
      <UnitInputs offers={offers} />
      <TextInput source="trackingCode" label="Tracking code" />
    </Action>
  );
}

export function Shipments({ order, summary }: { order: Order; summary: Summary }): ReactElement {
  return (
    <Panel title="Shipments">
      <Stack spacing={1.5}>
        {summary.shipments.length === 0 && <Note>Nothing in this order is shipped.</Note>}
        {summary.shipments.map((shipment) => (
          <div key={shipment.id}>
            <Row>
              <State of={shipment.state} />
              <Typography variant="body2" sx={{ flex: 1 }}>
                {unitsText(shipment.units, summary)}
              </Typography>
              {shipment.state === 'ready' && <Ship shipment={shipment} summary={summary} />}
            </Row>
            <Note>
              {[
                words(nameOf(order.shipments.find(({ id }) => id === shipment.id)?.method)),
                moment(shipment.shippedAt),
                shipment.tracking,
              ]
                .filter(Boolean)
                .join(' · ')}
            </Note>
          </div>
        ))}
      </Stack>
    </Panel>
  );
}
