import { Avatar, Box } from '@mui/material';
import type { ReactElement } from 'react';
import { DataTable, TextInput } from 'react-admin';
import type { Including } from '#lib/client';
import { useChannels } from '../api/channels.js';
import { Listing, WIDE_ONLY } from '../guessed/guessed-list.js';
import { Note } from '../shell/panel.js';
import { nameOf } from '../values/names.js';
import { State } from '../values/state.js';
import { pricesOf, type Product, stockOf, THUMBNAIL, type Variant } from './product.js';

type Listed = Including<Product, { variants: Variant }>;

const Column = DataTable.Col<Listed>;
const SHAPE = { include: 'variants', imageFilter: THUMBNAIL };
const filters = [
  <TextInput key="name" source="translations.name" label="Name" alwaysOn />,
  <TextInput key="code" source="code" />,
  <TextInput key="taxon" source="productTaxons.taxon.code" label="Taxon code" />,
];

const variantsOf = ({ variants }: Listed): Variant[] => variants.filter((variant) => typeof variant === 'object');

export function ProductList(): ReactElement {
  const channels = useChannels();
  const heading = (product: Listed): ReactElement => (
    <Box sx={{ display: 'flex', gap: 1.5, alignItems: 'center' }}>
      <Avatar variant="rounded" src={product.images.at(0)?.path} alt="">
        {nameOf(product).slice(0, 1)}
      </Avatar>
      <Box sx={{ overflowWrap: 'anywhere' }}>
        {nameOf(product)}
        <Note>{product.code}</Note>
      </Box>
    </Box>
  );
  return (
    <Listing filters={filters} filter={SHAPE}>
      <Column source="translation.name" label="Product" render={heading} />
      <Column label="State" sx={WIDE_ONLY} render={({ enabled }) => <State of={enabled ? 'enabled' : 'disabled'} />} />
      <Column label="Variants" align="right" sx={WIDE_ONLY} render={({ variants }) => variants.length} />
      <Column label="Available" align="right" sx={WIDE_ONLY} render={(product) => stockOf(variantsOf(product))} />
      <Column label="Price" align="right" render={(product) => pricesOf(variantsOf(product), channels)} />
    </Listing>
  );
}
