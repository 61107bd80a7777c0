import type { ReactElement } from 'react';
import { SelectInput } from 'react-admin';
import { may } from '../api/permissions.js';
import { GuessedCreate, GuessedEdit } from '../guessed/guessed-pages.js';
import { Images } from './images.js';
import { Taxons } from './taxons.js';
import { Variants } from './variants.js';

const SELECTIONS = [
  { id: 'choice', name: 'From a list of variants' },
  { id: 'match', name: 'By choosing each option' },
];

const made = {
  translations: true,
  code: true,
  mainTaxon: true,
  channels: true,
  options: true,
  variantSelectionMethod: <SelectInput source="variantSelectionMethod" label="Buyers choose" choices={SELECTIONS} />,
  enabled: true,
  variants: null,
  images: null,
  productTaxons: null,
  reviews: null,
};

export const ProductCreate = (): ReactElement => <GuessedCreate made={made} />;

export function ProductEdit(): ReactElement {
  return (
    <GuessedEdit
      made={made}
      side={
        <>
          {may('read', 'product-variants') && <Variants />}
          <Images />
          {may('read', 'product-taxons') && <Taxons />}
        </>
      }
    />
  );
}
