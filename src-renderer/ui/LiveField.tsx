import { useId, useState, type ComponentProps, type ReactElement } from 'react';
import { app } from '../shell/app';

interface LiveFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onBlur' | 'onKeyDown'> {
  /** Must change as soon as `apply` accepts a text. A change that comes later drops what is being typed. */
  readonly value: string;
  /** Applies a text, or returns what is wrong with it. */
  readonly apply: (text: string) => string | undefined;
  readonly hint?: string;
}

interface Entry {
  /** What is being typed; undefined after Enter, or once the field has been left. */
  readonly text?: string;
  /** The value from before the typing began. */
  readonly before: string;
  readonly error?: string;
  /** The value that the entry led to. If the field now has another, as after Undo, the entry is dropped. */
  readonly outcome?: string;
}

/** A field whose every valid text applies at once. While its text is invalid, its earlier value holds. */
export function LiveField({ value, apply, hint, ...props }: LiveFieldProps): ReactElement {
  const noteId = useId();
  const [lastEntry, setEntry] = useState<Entry>();
  if (lastEntry && lastEntry.outcome === undefined) setEntry({ ...lastEntry, outcome: value });
  const entry = lastEntry && (lastEntry.outcome ?? value) === value ? lastEntry : undefined;
  const isTyping = entry?.text !== undefined;
  const error =
    entry?.error && (isTyping ? entry.error : `Your entry was not used. ${entry.error}`);
  const note = error ?? hint;

  const tryText = (text: string): void => {
    const before = entry?.before ?? value;
    const refusal = apply(text);
    // Otherwise the valid start of a refused text, such as the 120 of 1200, would stay in force.
    if (refusal !== undefined && before !== value) apply(before);
    setEntry({ text, before, error: refusal });
  };
  const endEntry = (): void => {
    setEntry(entry?.error === undefined ? undefined : { ...entry, text: undefined });
    app.history.endUndoStep();
  };
  return (
    <div>
      <input
        type="text"
        {...props}
        data-live
        value={entry?.text ?? value}
        aria-invalid={isTyping && error !== undefined}
        aria-describedby={note ? noteId : undefined}
        onChange={({ target }) => tryText(target.value)}
        onBlur={endEntry}
        onKeyDown={({ key }) => key === 'Enter' && endEntry()}
      />
      {note && (
        <p
          id={noteId}
          className={`note ${error ? 'error' : 'muted'}`}
          role={error ? 'alert' : undefined}
        >
          {note}
        </p>
      )}
    </div>
  );
}
