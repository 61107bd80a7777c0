import type { ReactElement } from 'react';
import { BooleanInput, DataTable, TextInput, useRecordContext } from 'react-admin';
import { request } from '../api/request.js';
import { Listing, WIDE_ONLY } from '../guessed/guessed-list.js';
import { GuessedCreate, GuessedEdit } from '../guessed/guessed-pages.js';
import { Action } from '../shell/action.js';
import { Note, Panel } from '../shell/panel.js';
import { moment } from '../values/moment.js';
import { words } from '../values/names.js';
import { Coupons, type Promotion, usesOf } from './coupons.js';
import { ACTIONS, CATALOG_ACTIONS, RULES, SCOPES } from './term-types.js';
import { TermsInput } from './terms-input.js';

const Column = DataTable.Col<Promotion>;
const filters = [
  <TextInput key="coupon" source="coupons.code" label="Coupon" alwaysOn />,
  <BooleanInput key="archived" source="exists.archivedAt" label="Archived" defaultValue />,
];

const periodOf = ({ startsAt, endsAt }: Promotion): string =>
  [startsAt && `From ${moment(startsAt)}`, endsAt && `Until ${moment(endsAt)}`].filter(Boolean).join(' · ') || 'Always';

export function PromotionList(): ReactElement {
  return (
    <Listing filters={filters}>
      <Column
        label="Promotion"
        render={({ name, code }) => (
          <>
            {name}
            <Note>{code}</Note>
          </>
        )}
      />
      <Column label="Applies" render={({ couponBased }) => (couponBased ? 'With a coupon' : 'By itself')} />
      <Column label="When" sx={WIDE_ONLY} render={periodOf} />
      <Column source="priority" align="right" sx={WIDE_ONLY} />
      <Column label="Used" align="right" render={usesOf} />
    </Listing>
  );
}

function Archive(): ReactElement {
  const { '@id': iri, archivedAt } = useRecordContext<Promotion>()!;
  const [step, effect] = archivedAt
    ? ['restore', 'Restoring makes it apply again.']
    : ['archive', 'Archiving ends it, and keeps it for the orders that have it.'];
  const action = (
    <Action label={words(step)} writes="promotions" perform={() => request('PATCH', `${iri}/${step}`, {})}>
      {effect}
    </Action>
  );
  return (
    <Panel title={archivedAt ? 'Archived' : 'In use'} actions={action}>
      <Note>{effect}</Note>
    </Panel>
  );
}

const first = { name: true, code: true, channels: true, priority: true };
const promotion = {
  ...first,
  startsAt: true,
  endsAt: true,
  actions: <TermsInput source="actions" types={ACTIONS} />,
  rules: <TermsInput source="rules" types={RULES} />,
  coupons: null,
};
const catalogPromotion = {
  ...first,
  startDate: true,
  endDate: true,
  actions: <TermsInput source="actions" types={CATALOG_ACTIONS} />,
  scopes: <TermsInput source="scopes" types={SCOPES} />,
};

export const PromotionCreate = (): ReactElement => <GuessedCreate made={promotion} />;
export const PromotionEdit = (): ReactElement => (
  <GuessedEdit
    made={promotion}
    side={
      <>
        <Coupons />
        <Archive />
      </>
    }
  />
);
export const CatalogPromotionCreate = (): ReactElement => <GuessedCreate made={catalogPromotion} />;
export const CatalogPromotionEdit = (): ReactElement => <GuessedEdit made={catalogPromotion} />;
