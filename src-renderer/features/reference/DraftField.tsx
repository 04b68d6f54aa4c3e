import type { FieldError } from '@core/model/typed-field';
import { fieldState, type Field, type ReferenceDraft } from '@core/reference/reference-draft';
import { useId, useLayoutEffect, useRef, type ReactElement } from 'react';
import { app } from '../../shell/app';
import { Button } from '../../ui/Button';
import { Swatch } from '../../ui/Swatch';

interface DraftFieldProps {
  readonly draft: ReferenceDraft;
  readonly field: Field;
  readonly label: string;
  readonly colour?: string;
  readonly placeholder?: string;
  /** The valid text, read back. */
  readonly note?: string;
}

function Excerpt({ text, error: { from, to } }: { text: string; error: FieldError }): ReactElement {
  const flat = text.replace(/\s/g, ' ');
  return (
    <code>
      {flat.slice(Math.max(0, from - 14), from)}
      <mark>{flat.slice(from, Math.min(to, from + 30))}</mark>
      {flat.slice(to, to + 14)}
    </code>
  );
}

/** A label and a field of sizes or bounds, as the two cells of a `.form` row. */
export function DraftField({
  draft,
  field,
  label,
  colour,
  placeholder,
  note,
}: DraftFieldProps): ReactElement {
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const { text, error } = fieldState(draft, field);
  useLayoutEffect(() => {
    const { style } = box.current!;
    style.height = '0';
    style.height = `${Math.min(160, box.current!.scrollHeight + 2)}px`;
  }, [text]);
  return (
    <>
      <label htmlFor={id}>
        {colour && <Swatch colour={colour} />}
        {label}
      </label>
      <div>
        <textarea
          ref={box}
          id={id}
          data-undo
          rows={1}
          placeholder={placeholder}
          value={text}
          aria-invalid={error !== undefined}
          aria-describedby={(error ?? note) ? `${id}-note` : undefined}
          onChange={({ target }) => app.units.typeIntoField(field, target.value)}
          onBlur={app.history.endUndoStep}
        />
        {error ? (
          <div className="note field-error">
            <p id={`${id}-note`} className="error" role="alert">
              {error.message}
            </p>
            <Excerpt text={text} error={error} />
            {error.choices?.map((choice) => (
              <Button
                key={choice.label}
                look="small"
                onClick={() => app.units.typeIntoField(field, choice.text)}
              >
                {choice.label}
              </Button>
            ))}
          </div>
        ) : (
          note && (
            <p id={`${id}-note`} className="note muted">
              {note}
            </p>
          )
        )}
      </div>
    </>
  );
}
