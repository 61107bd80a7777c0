import { Button } from '@mui/material';
import type { ReactElement } from 'react';
import { useRecordContext } from 'react-admin';
import { Link } from 'react-router';
import { useChannels } from '../api/channels.js';
import { ADMIN } from '../api/paths.js';
import { may } from '../api/permissions.js';
import { Paged } from '../shell/paged.js';
import { Panel } from '../shell/panel.js';
import { RowLink } from '../shell/row-link.js';
import { Rows } from '../shell/rows.js';
import { nameOf } from '../values/names.js';
import { pricesOf, type Product, stockOf, type Variant } from './product.js';

export function Variants(): ReactElement {
  const product = useRecordContext<Product>()!['@id'];
  const channels = useChannels();
  const columns = {
    Variant: (variant: Variant) => (
      <RowLink resource="product-variants" iri={variant['@id']}>
        {nameOf(variant)}
      </RowLink>
    ),
    Available: (variant: Variant) => stockOf([variant]),
    Price: (variant: Variant) => pricesOf([variant], channels),
  };
  return (
    <Panel
      title="Variants"
      actions={
        may('write', 'product-variants') && (
          <Button
            component={Link}
            to="/product-variants/create"
            state={{ record: { product } }}
            size="small"
            variant="outlined"
          >
            Add variant
          </Button>
        )
      }
    >
      <Paged<Variant>
        url={`${ADMIN}/product-variants?${new URLSearchParams({ product })}`}
        empty="It needs a variant with a price before it can be sold."
      >
        {(variants) => <Rows of={variants} columns={columns} />}
      </Paged>
    </Panel>
  );
}
