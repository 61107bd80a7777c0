import type { ReactElement, ReactNode } from 'react';
import { NumberInput, required, TextInput, useRecordContext } from 'react-admin';
import type { Member } from '#lib/client';
import { request } from '../api/request.js';
import { Action } from '../shell/action.js';
import { Paged } from '../shell/paged.js';
import { Note, Panel } from '../shell/panel.js';
import { Rows } from '../shell/rows.js';
import { moment, MomentInput } from '../values/moment.js';

export type Promotion = Member<'sylius_api_admin_promotion_get_collection'>;
type Coupon = Member<'sylius_api_admin_promotion_promotion_coupon_get_collection'>;

export const usesOf = ({ used, usageLimit }: Promotion | Coupon): string =>
  usageLimit === null ? `${used}` : `${used} of ${usageLimit}`;

const limits = (
  <>
    <NumberInput source="usageLimit" label="Uses in all" min={1} />
    <MomentInput source="expiresAt" label="Expires" />
  </>
);
const perCustomer = <NumberInput source="perCustomerUsageLimit" label="Uses by one customer" min={1} />;

const columns = {
  Code: ({ code, expiresAt }: Coupon) => (
    <>
      {code}
      {expiresAt && <Note>Until {moment(expiresAt)}</Note>}
    </>
  ),
  Used: usesOf,
  '': ({ '@id': iri, code, usageLimit, perCustomerUsageLimit, expiresAt }: Coupon) => (
    <>
      <Action
        label="Edit"
        writes="promotions"
        variant="text"
        defaults={{ usageLimit, perCustomerUsageLimit, expiresAt }}
        perform={(values) => request('PUT', iri, values)}
      >
        {limits}
        {perCustomer}
      </Action>
      <Action label="Delete" writes="promotions" variant="text" color="error" perform={() => request('DELETE', iri)}>
        {code} stops working at once.
      </Action>
    </>
  ),
};

export function Coupons(): ReactNode {
  const promotion = useRecordContext<Promotion>()!;
  const url = `${promotion['@id']}/coupons`;
  if (!promotion.couponBased)
    return (
      <Panel title="Coupons">
        <Note>It applies without a coupon. Make it coupon based to add some.</Note>
      </Panel>
    );
  const actions: ReactElement = (
    <>
      <Action label="Add coupon" writes="promotions" perform={(values) => request('POST', url, values)}>
        <TextInput source="code" label="Code" validate={required()} />
        {limits}
        {perCustomer}
      </Action>
      <Action
        label="Generate"
        writes="promotions"
        defaults={{ amount: 10, codeLength: 8, usageLimit: 1 }}
        perform={(values) => request('POST', `${url}/generate`, values)}
      >
        <NumberInput source="amount" label="How many" min={1} validate={required()} />
        <TextInput source="prefix" label="Prefix" />
        <NumberInput source="codeLength" label="Random characters" min={1} validate={required()} />
        {limits}
      </Action>
    </>
  );
  return (
    <Panel title="Coupons" actions={actions}>
      <Paged<Coupon> url={url} empty="No coupons yet.">
        {(coupons) => <Rows of={coupons} columns={columns} />}
      </Paged>
    </Panel>
  );
}
