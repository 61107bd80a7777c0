import { useQueries } from '@tanstack/react-query';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { SelectArrayInput, useRecordContext } from 'react-admin';
import { useWatch } from 'react-hook-form';
import { useChannels } from '../api/channels.js';
import { may } from '../api/permissions.js';
import { membersQuery, useRead } from '../api/use-read.js';
import { GuessedCreate, GuessedEdit } from '../guessed/guessed-pages.js';
import { Panel } from '../shell/panel.js';
import { RowLink } from '../shell/row-link.js';
import { MoneyInput } from '../values/money.js';
import { nameOf } from '../values/names.js';
import type { Product, Variant } from './product.js';

const useProduct = (iri: string | null | undefined): Product | undefined =>
  useRead<Product>(iri && may('read', 'products') ? iri : undefined).data;

function PriceInputs(): ReactNode {
  const stored = useRecordContext<Variant & { id: string }>()?.channelPricings ?? {};
  const channels = useChannels();
  const codes = [...new Set([...channels.map(({ code }) => code), ...Object.keys(stored)])];
  return codes.map((code) => {
    const channel = channels.find((each) => each.code === code);
    const where = codes.length > 1 ? ` in ${channel?.name ?? code}` : '';
    // A catalog promotion works the price out from the original one.
    const onSale = Boolean(stored[code]?.appliedPromotions.length);
    return (
      <Fragment key={code}>
        <MoneyInput
          source={`channelPricings.${code}.price`}
          label={`Price${where}`}
          currency={channel?.currency}
          helperText={onSale ? 'Set by a catalog promotion: change the original price.' : undefined}
        />
        <MoneyInput
          source={`channelPricings.${code}.originalPrice`}
          label={`Original price${where}`}
          currency={channel?.currency}
        />
      </Fragment>
    );
  });
}

function OptionValuesInput(): ReactNode {
  const options = useProduct(useWatch<Variant, 'product'>({ name: 'product' }))?.options ?? [];
  const values = useQueries({
    queries: (may('read', 'product-options') ? options : []).map((option) =>
      membersQuery<{ '@id': string }>(`${option}/values`),
    ),
  });
  const choices = values.flatMap(({ data }) => data ?? []).map((value) => ({ id: value['@id'], name: nameOf(value) }));
  return choices.length > 0 && <SelectArrayInput source="optionValues" label="Option values" choices={choices} />;
}

function Owner(): ReactNode {
  const product = useProduct(useRecordContext<Variant & { id: string }>()?.product);
  return (
    product && (
      <Panel title="Product">
        <RowLink resource="products" iri={product['@id']}>
          {nameOf(product)}
        </RowLink>
      </Panel>
    )
  );
}

const made = {
  product: true,
  code: true,
  translations: true,
  channelPricings: <PriceInputs />,
  onHand: true,
  tracked: true,
  optionValues: <OptionValuesInput />,
  onHold: null,
};

export const VariantCreate = (): ReactElement => <GuessedCreate made={made} />;
export const VariantEdit = (): ReactElement => <GuessedEdit made={{ ...made, product: null }} side={<Owner />} />;
