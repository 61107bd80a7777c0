import { Alert, Box } from '@mui/material';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import {
  FileField,
  FileInput,
  required,
  SaveButton,
  SelectInput,
  SimpleForm,
  Title,
  Toolbar,
  useRedirect,
} from 'react-admin';
import type { FieldValues } from 'react-hook-form';
import type { Member } from '#lib/client';
import { useChannels } from '../api/channels.js';
import { ADMIN } from '../api/paths.js';
import { may } from '../api/permissions.js';
import { request } from '../api/request.js';
import { useMembers } from '../api/use-read.js';
import { Note, Panel } from '../shell/panel.js';
import type { Import } from './import-page.js';

type TaxCategory = Member<'sylius_api_admin_tax_category_get_collection'>;

interface Upload {
  file: { rawFile: File };
  channelCode?: string;
  taxCategoryCode?: string | null;
}

function preview({ file, channelCode, taxCategoryCode }: Upload): Promise<Import> {
  const form = new FormData();
  form.set('dryRun', 'true');
  if (channelCode) form.set('channelCode', channelCode);
  if (taxCategoryCode) form.set('taxCategoryCode', taxCategoryCode);
  form.set('file', file.rawFile);
  return request('POST', `${ADMIN}/imports`, form);
}

export function ImportUpload(): ReactElement {
  const channels = useChannels();
  const { data: taxCategories = [] } = useMembers<TaxCategory>(
    may('read', 'tax-categories') ? `${ADMIN}/tax-categories` : undefined,
  );
  const redirect = useRedirect();
  const { mutate, error, isPending } = useMutation({
    mutationFn: preview,
    onSuccess: (job) => redirect('show', 'imports', job['@id']),
  });
  const toolbar = (
    <Toolbar>
      <SaveButton label="Preview" icon={<></>} loading={isPending} />
    </Toolbar>
  );
  return (
    <Box sx={{ mt: 2, maxWidth: 760 }}>
      <Title title="Imports" />
      <Panel title="Import a catalogue">
        <Note>You see what the file would change before anything does.</Note>
        <SimpleForm toolbar={toolbar} onSubmit={(values: FieldValues) => mutate(values as Upload)} sx={{ px: 0 }}>
          <FileInput source="file" validate={required()}>
            <FileField source="src" title="title" />
          </FileInput>
          {channels.length > 1 && (
            <SelectInput
              source="channelCode"
              label="Channel"
              choices={channels}
              optionValue="code"
              validate={required()}
            />
          )}
          {taxCategories.length > 1 && (
            <SelectInput
              source="taxCategoryCode"
              label="Tax category"
              choices={taxCategories}
              optionValue="code"
              helperText="For every taxable variant in the file. Needed unless each already has one."
            />
          )}
          {error && <Alert severity="error">{error.message}</Alert>}
        </SimpleForm>
      </Panel>
    </Box>
  );
}
