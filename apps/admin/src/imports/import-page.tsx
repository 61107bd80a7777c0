import { Alert, Box, LinearProgress, Stack } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import { Show, useRecordContext } from 'react-admin';
import type { Result } from '#lib/client';
import { request } from '../api/request.js';
import { Action } from '../shell/action.js';
import { Note, Panel } from '../shell/panel.js';
import { Rows } from '../shell/rows.js';
import { State } from '../values/state.js';

export type Import = Result<'cartwright_api_admin_import_get'>;

const POLL_MS = 500;
const isUnderWay = (job?: Import): boolean => job?.state === 'queued' || job?.state === 'running';

function Progress({ variantsDone, variantsTotal }: Import): ReactElement {
  return (
    <>
      <LinearProgress
        aria-label="Progress"
        {...(variantsTotal && { variant: 'determinate', value: (100 * variantsDone) / variantsTotal })}
      />
      <Note>
        {variantsTotal
          ? `${variantsDone.toLocaleString()} of ${variantsTotal.toLocaleString()} variants`
          : 'Reading the file…'}
      </Note>
    </>
  );
}

function Outcome({ summary, errors }: Import): ReactElement {
  return (
    <>
      {errors.map(({ row, column, cause }, index) => (
        <Alert key={index} severity="error">
          {[row && `Row ${row}`, column, cause].filter(Boolean).join(': ')}
        </Alert>
      ))}
      {summary && (
        <>
          <Rows
            of={Object.entries({ Products: summary.products, Variants: summary.variants })}
            columns={{
              [`In ${summary.channel}, ${summary.currency}`]: ([kind]) => kind,
              New: ([, { created }]) => created.toLocaleString(),
              Changed: ([, { updated }]) => updated.toLocaleString(),
              Same: ([, { unchanged }]) => unchanged.toLocaleString(),
            }}
          />
          {summary.warnings.map((warning) => (
            <Alert key={warning} severity="warning">
              {warning}
            </Alert>
          ))}
          {summary.ignoredColumns.length > 0 && <Note>Columns left out: {summary.ignoredColumns.join(', ')}</Note>}
        </>
      )}
    </>
  );
}

function ImportView(): ReactNode {
  const job = useRecordContext<Import>();
  if (!job) return null;
  const actions = (
    <>
      <State of={job.state} />
      {job.state === 'previewed' && (
        <Action
          label="Import"
          writes="imports"
          variant="contained"
          perform={() => request('POST', `${job['@id']}/confirm`, {})}
        >
          The catalogue changes as the preview says. This cannot be undone.
        </Action>
      )}
    </>
  );
  return (
    <Panel title={job.fileName ?? 'Uploaded file'} actions={actions}>
      <Stack spacing={1.5}>
        {/^(previewed|failed|expired)$/.test(job.state) && <Note>Nothing in the catalogue has been changed.</Note>}
        {isUnderWay(job) ? <Progress {...job} /> : <Outcome {...job} />}
      </Stack>
    </Panel>
  );
}

export function ImportPage(): ReactElement {
  return (
    <Show<Import>
      title="Imports"
      component={Box}
      actions={false}
      sx={{ maxWidth: 760 }}
      queryOptions={{ refetchInterval: ({ state }) => isUnderWay(state.data) && POLL_MS }}
    >
      <ImportView />
    </Show>
  );
}
