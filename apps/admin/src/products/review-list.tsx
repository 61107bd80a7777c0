import { Box, Rating } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { DataTable, SelectInput } from 'react-admin';
import type { Member } from '#lib/client';
import { request } from '../api/request.js';
import { Listing, WIDE_ONLY } from '../guessed/guessed-list.js';
import { Action } from '../shell/action.js';
import { Note, Row } from '../shell/panel.js';
import { moment } from '../values/moment.js';
import { nameOf, words } from '../values/names.js';
import { State } from '../values/state.js';

type Review = Member<'sylius_api_admin_product_review_get_collection'>;

const Column = DataTable.Col<Review>;
const statuses = ['new', 'accepted', 'rejected'].map((id) => ({ id, name: words(id) }));
const filters = [<SelectInput key="status" source="status" choices={statuses} alwaysOn />];

function verdict(review: Review): ReactNode {
  if (review.status !== 'new') return <State of={review.status} />;
  return (
    <div onClick={(event) => event.stopPropagation()}>
      <Row>
        {Object.entries({ accept: 'The shop will show it.', reject: 'The shop will never show it.' }).map(
          ([step, effect]) => (
            <Action
              key={step}
              label={words(step)}
              writes="product-reviews"
              perform={() => request('PATCH', `${review['@id']}/${step}`, {})}
            >
              {effect}
            </Action>
          ),
        )}
      </Row>
    </div>
  );
}

export function ReviewList(): ReactElement {
  return (
    <Listing filters={filters} sort={{ field: 'createdAt', order: 'DESC' }}>
      <Column
        source="rating"
        label="Review"
        render={({ title, comment, rating }) => (
          <Box sx={{ overflowWrap: 'anywhere' }}>
            <Rating value={rating} size="small" readOnly />
            <div>{title}</div>
            <Note>{comment}</Note>
          </Box>
        )}
      />
      <Column label="Product" sx={WIDE_ONLY} render={({ reviewSubject }) => nameOf(reviewSubject)} />
      <Column source="createdAt" label="Written" sx={WIDE_ONLY} render={({ createdAt }) => moment(createdAt)} />
      <Column source="status" render={verdict} />
    </Listing>
  );
}
