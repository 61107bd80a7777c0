import { Alert, Button, type ButtonProps, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Form } from 'react-admin';
import type { FieldValues } from 'react-hook-form';
import { may } from '../api/permissions.js';

interface Props<Values> extends Pick<ButtonProps, 'variant' | 'color'> {
  label: string;
  /** The resource that it writes. A role without that right gets no button. */
  writes: string;
  defaults?: Partial<Values>;
  perform: (values: Values) => Promise<unknown>;
  /** The question, or the inputs. */
  children: ReactNode;
}

const NO_RECORD = {};

/** A button that asks before it calls the API. A refusal keeps the dialog open, and says why. */
export function Action<Values extends object>(props: Props<Values>): ReactElement | null {
  const { label, writes, defaults, perform, children, variant = 'outlined', color } = props;
  const [open, setOpen] = useState(false);
  const defaultValues: FieldValues | undefined = defaults;
  const queries = useQueryClient();
  const { mutate, reset, error, isPending } = useMutation({
    mutationFn: perform,
    onSuccess: () => setOpen(false),
    // A refusal may mean that somebody else was first.
    onSettled: () => void queries.invalidateQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'quote' }),
  });
  if (!may('write', writes)) return null;

  return (
    <>
      <Button
        size="small"
        variant={variant}
        color={color}
        onClick={() => {
          reset();
          setOpen(true);
        }}
      >
        {label}
      </Button>
      {open && (
        <Dialog open onClose={() => setOpen(false)} fullWidth maxWidth="xs">
          <Form
            record={NO_RECORD}
            defaultValues={defaultValues}
            onSubmit={(values: FieldValues) => mutate(values as Values)}
          >
            <DialogTitle>{label}</DialogTitle>
            <DialogContent sx={{ pt: 0 }}>
              {children}
              {error && (
                <Alert severity="error" sx={{ mt: 1, whiteSpace: 'pre-line' }}>
                  {error.message}
                </Alert>
              )}
            </DialogContent>
            <DialogActions>
              <Button onClick={() => setOpen(false)}>Close</Button>
              <Button type="submit" variant="contained" color={color} loading={isPending}>
                {label}
              </Button>
            </DialogActions>
          </Form>
        </Dialog>
      )}
    </>
  );
}
