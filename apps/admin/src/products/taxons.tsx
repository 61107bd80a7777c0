import { Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { useRecordContext } from 'react-admin';
import { ADMIN } from '../api/paths.js';
import { request } from '../api/request.js';
import { useRead } from '../api/use-read.js';
import { Action } from '../shell/action.js';
import { Note, Panel, Row } from '../shell/panel.js';
import { nameOf } from '../values/names.js';
import { RelationInput } from '../values/relation-input.js';
import type { Product } from './product.js';

interface Placed {
  productTaxons: { '@id': string; taxon: object | string }[];
}

export function Taxons(): ReactElement {
  const product = useRecordContext<Product>()!['@id'];
  const { data } = useRead<Placed>(`${product}?include=productTaxons.taxon`);
  const add = (
    <Action<{ taxon: string }>
      label="Add to a taxon"
      writes="product-taxons"
      perform={({ taxon }) => request('POST', `${ADMIN}/product-taxons`, { product, taxon })}
    >
      <RelationInput source="taxon" reference="taxons" isRequired />
    </Action>
  );
  return (
    <Panel title="Taxons" actions={add}>
      {data?.productTaxons.length === 0 && <Note>It is listed in no taxon.</Note>}
      {data?.productTaxons.map((place) => (
        <Row key={place['@id']}>
          <Typography variant="body2" sx={{ flex: 1 }}>
            {nameOf(place.taxon)}
          </Typography>
          <Action
            label="Remove"
            writes="product-taxons"
            variant="text"
            color="error"
            perform={() => request('DELETE', place['@id'])}
          >
            The product is no longer listed in {nameOf(place.taxon)}.
          </Action>
        </Row>
      ))}
    </Panel>
  );
}
