import type { ReactNode } from 'react';

interface Choice {
  '@id': string;
  name: string | null;
  description: string | null;
  note?: string;
}

/** Radio buttons that give the IRI of a choice as `choice`. */
export function Choices({
  legend,
  choices,
  chosen,
}: {
  legend: string;
  choices: Choice[];
  chosen?: string;
}): ReactNode {
  if (choices.length === 0) return <p className="notice problem">{legend}: none is offered for this order.</p>;
  return (
    <fieldset className="choices">
      <legend>{legend}</legend>
      {choices.map(({ '@id': iri, name, description, note }) => (
        <label key={iri}>
          <input type="radio" name="choice" value={iri} defaultChecked={iri === chosen} required />
          <span>
            {name} <small>{description}</small>
          </span>
          {note}
        </label>
      ))}
    </fieldset>
  );
}
