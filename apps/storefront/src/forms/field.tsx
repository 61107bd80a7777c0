import { type ComponentProps, type ElementType, type ReactNode, use, useId } from 'react';
import { Violations } from './api-form.js';

type Control = 'input' | 'select' | 'textarea';
type Props<As extends Control> = ComponentProps<As> & { as?: As; label: string; name: string };

/** A labelled control with its errors. Its `name` is the API's path to the value, such as `billingAddress.city`. */
export function Field<As extends Control = 'input'>({ as, label, ...props }: Props<As>): ReactNode {
  const id = useId();
  const Tag: ElementType = as ?? 'input';
  const property = `${props.name.split('.').at(-1)} `;
  const error = use(Violations)
    .filter(({ propertyPath }) => propertyPath === props.name)
    .map(({ message }) => (message.startsWith(property) ? `${label} ${message.slice(property.length)}` : message))
    .join(' ');

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Tag
        id={id}
        required
        aria-invalid={!!error}
        aria-describedby={error ? `${id}-error` : undefined}
        {...(props as object)}
      />
      {error && (
        <p className="error" id={`${id}-error`}>
          {error}
        </p>
      )}
    </div>
  );
}
