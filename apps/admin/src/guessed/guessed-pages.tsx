import { Box, Card } from '@mui/material';
import { type ReactElement, type ReactNode, useState } from 'react';
import {
  Create,
  DeleteWithConfirmButton,
  Edit,
  SaveButton,
  Show,
  SimpleForm,
  Toolbar,
  useEditContext,
  useNotify,
  useRecordContext,
  useResourceContext,
} from 'react-admin';
import { Columns, Panel } from '../shell/panel.js';
import { nameOf, words } from '../values/names.js';
import { GuessedInputs } from './guessed-inputs.js';
import { GuessedValues } from './guessed-value.js';
import { kindOf, useSchema } from './schema.js';

/** A switch has no blank, so these would otherwise start off. */
const ON_AT_FIRST = { enabled: true, shippingRequired: true, appliesToDiscounted: true };

const RecordName = (): ReactNode => nameOf(useRecordContext());

/** What can be read but not written, apart from collections, which get panels of their own. */
function Facts(): ReactNode {
  const { readableFields, writableFields } = useSchema();
  const fields = (readableFields ?? []).filter(
    (field) =>
      !writableFields?.includes(field) && (field.maxCardinality === 1 || !/^(json|relation)$/.test(kindOf(field))),
  );
  return (
    fields.length > 0 && (
      <Panel title="Details">
        <GuessedValues fields={fields} />
      </Panel>
    )
  );
}

function EditToolbar(): ReactElement {
  const deletes = useSchema().operations?.some(({ type }) => type === 'delete');
  return (
    <Toolbar sx={{ justifyContent: 'space-between' }}>
      <SaveButton />
      {deletes && <DeleteWithConfirmButton mutationMode="pessimistic" />}
    </Toolbar>
  );
}

/** A refusal names its fields in the form, and stays in view for those that have no input there. */
function useFailure(): { onError: (error: Error) => void } {
  const notify = useNotify();
  return { onError: ({ message }) => notify(message, { type: 'error', multiLine: true, messageArgs: { _: message } }) };
}

interface FormProps {
  /** See `GuessedInputs`. */
  made?: Record<string, ReactNode>;
}

/** A form starts again when its record arrives, so it does not open on the copy that a list left behind. */
function OnceLoaded({ children }: { children: ReactNode }): ReactNode {
  const { isFetching, record } = useEditContext<{ id: string }>();
  const [isLoaded, setLoaded] = useState(false);
  if (!isLoaded && record && !isFetching) setLoaded(true);
  return isLoaded && record && children;
}

export function GuessedEdit({ made, side }: FormProps & { side?: ReactNode }): ReactElement {
  const form = (
    <SimpleForm toolbar={<EditToolbar />} warnWhenUnsavedChanges>
      <GuessedInputs made={made} />
    </SimpleForm>
  );
  return (
    <Edit
      title={<RecordName />}
      component={Box}
      actions={false}
      mutationMode="pessimistic"
      redirect={false}
      mutationOptions={useFailure()}
    >
      <OnceLoaded>
        <Columns
          main={<Card>{form}</Card>}
          side={
            <>
              {side}
              <Facts />
            </>
          }
        />
      </OnceLoaded>
    </Edit>
  );
}

export function GuessedCreate({ made }: FormProps): ReactElement {
  return (
    <Create title={`${words(useResourceContext()!)}: new`} mutationOptions={useFailure()} sx={{ maxWidth: 760 }}>
      <SimpleForm defaultValues={ON_AT_FIRST}>
        <GuessedInputs made={made} />
      </SimpleForm>
    </Create>
  );
}

export function GuessedShow(): ReactElement {
  return (
    <Show title={<RecordName />} sx={{ maxWidth: 760, '& .RaShow-card': { p: 2 } }}>
      <GuessedValues fields={useSchema().readableFields ?? []} />
    </Show>
  );
}
