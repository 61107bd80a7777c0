import { createContext, type ReactNode, type SubmitEvent, useEffect, useRef, useState } from 'react';
import { useNavigate, useRevalidator } from 'react-router';
import { ApiFailure, type Violation } from '#lib/client';

export type Values = Record<string, string>;

/** Those of the last refusal whose `propertyPath` is the name of a field. */
export const Violations = createContext<readonly Violation[]>([]);

interface Props {
  send: (values: Values) => Promise<unknown>;
  /** The page to go to after a success. Without one, this page is read again. */
  next?: string;
  /** Said in place of the form after a success. */
  done?: string;
  /** The shop's own words for a refusal, by its status. */
  explain?: Record<number, string>;
  className?: string;
  children: ReactNode;
}

/** Sends its fields to the API. A refusal is shown beside the fields that it names, or else above them. */
export function ApiForm({ send, next, done, explain, className = 'form', children }: Props): ReactNode {
  const navigate = useNavigate();
  const { revalidate } = useRevalidator();
  const form = useRef<HTMLFormElement>(null);
  const [state, setState] = useState<'ready' | 'busy' | 'sent'>('ready');
  const [refusal, setRefusal] = useState<{ message: string; beside: Violation[] }>();

  useEffect(() => form.current?.querySelector<HTMLElement>('[role=alert], [aria-invalid=true]')?.focus(), [refusal]);

  function refusalOf(error: unknown) {
    if (!(error instanceof ApiFailure)) return { message: 'The shop could not be reached. Try again.', beside: [] };
    const beside = error.violations.filter(({ propertyPath }) => form.current?.elements.namedItem(propertyPath));
    const others = error.violations
      .map(({ message }) => message)
      .filter((said) => !beside.some(({ message }) => message === said));
    return { message: explain?.[error.status] ?? (error.violations.length ? others.join(' ') : error.message), beside };
  }

  async function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (state === 'busy') return;
    setState('busy');
    try {
      await send(Object.fromEntries(new FormData(event.currentTarget)) as Values);
      setRefusal(undefined);
      await (next ? navigate(next) : revalidate());
      setState('sent');
    } catch (error) {
      // A refusal may have repriced the cart.
      if (error instanceof ApiFailure) await revalidate();
      setRefusal(refusalOf(error));
      setState('ready');
    }
  }

  if (done && state === 'sent') {
    return (
      <p className="notice" role="status" tabIndex={-1} ref={focus}>
        {done}
      </p>
    );
  }
  return (
    <form ref={form} className={className} aria-busy={state === 'busy'} onSubmit={(event) => void submit(event)}>
      {refusal?.message && (
        <p className="notice problem" role="alert" tabIndex={-1}>
          {refusal.message}
        </p>
      )}
      <Violations value={refusal?.beside ?? []}>{children}</Violations>
    </form>
  );
}

const focus = (element: HTMLElement | null) => element?.focus();
