import { Box, Button } from '@mui/material';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useNotify, useRecordContext } from 'react-admin';
import { request } from '../api/request.js';
import { useMembers } from '../api/use-read.js';
import { Action } from '../shell/action.js';
import { Note, Panel, Row } from '../shell/panel.js';
import { type Product, THUMBNAIL } from './product.js';

export function Images(): ReactElement {
  const url = `${useRecordContext<Product>()!['@id']}/images`;
  const { data, refetch } = useMembers<Product['images'][number]>(`${url}?imageFilter=${THUMBNAIL}`);
  const notify = useNotify();
  const upload = useMutation({
    async mutationFn(files: File[]) {
      for (const file of files) {
        const form = new FormData();
        form.set('file', file);
        await request('POST', url, form);
      }
    },
    onError: ({ message }) => notify(message, { type: 'error' }),
    onSettled: () => refetch(),
  });
  const add = (
    <Button component="label" size="small" variant="outlined" loading={upload.isPending}>
      Add images
      <input
        hidden
        multiple
        type="file"
        accept="image/*"
        value=""
        onChange={({ target }) => upload.mutate([...(target.files ?? [])])}
      />
    </Button>
  );

  return (
    <Panel title="Images" actions={add}>
      {data?.length === 0 && <Note>No images yet.</Note>}
      <Row>
        {data?.map((image, index) => (
          <Box key={image['@id']} sx={{ display: 'grid' }}>
            <Box
              component="img"
              src={image.path}
              alt={`Image ${index + 1}`}
              sx={{ width: 104, height: 104, objectFit: 'cover', borderRadius: 1 }}
            />
            <Action
              label="Remove"
              writes="products"
              variant="text"
              color="error"
              perform={() => request('DELETE', image['@id'])}
            >
              The image is deleted for good.
            </Action>
          </Box>
        ))}
      </Row>
    </Panel>
  );
}
