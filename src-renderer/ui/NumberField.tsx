import { describeImpossibleError, isImpossible } from '@core/model/impossible-values';
import { PLAIN_NUMBER } from '@core/model/typed-field';
import { useId, type ReactElement } from 'react';
import { LiveField } from './LiveField';

type NumberFieldProps = {
  readonly label: string;
  readonly hint?: string;
  /** The smallest whole number allowed. Without it, any number above 0 is. */
  readonly wholeFrom?: number;
  readonly zeroAllowed?: boolean;
  readonly least?: number;
  readonly most?: number;
  /** Says what else is wrong with a number, if anything is. */
  readonly faultOf?: (value: number) => string | undefined;
  /** Whether it is an error in bp, which cannot be beyond any fragment. */
  readonly isErrorBound?: boolean;
} & (
  | {
      readonly value: number;
      readonly onChange: (value: number) => void;
      readonly blank?: undefined;
    }
  /** `blank` says what an empty field means. */
  | {
      readonly value: number | null;
      readonly onChange: (value: number | null) => void;
      readonly blank: string;
    }
);

/** A label and a number field, as the two cells of a `.form` row. */
export function NumberField(props: NumberFieldProps): ReactElement {
  const id = useId();
  const { label, hint, wholeFrom, value, blank } = props;
  const apply = (typed: string): string | undefined => {
    const text = typed.trim();
    if (text === '' && props.blank !== undefined) return void props.onChange(null);
    if (text.includes(',')) return 'Type it with no comma, as in 1200 or 1.5.';
    const number = PLAIN_NUMBER.test(text) && Number(text) < 1e9 ? Number(text) : NaN;
    if (wholeFrom === undefined && !(number > 0 || (props.zeroAllowed && number === 0)))
      return props.most === 1
        ? 'Type a number from 0 to 1, such as 0.5.'
        : 'Type a number above 0, such as 1.5.';
    if (wholeFrom !== undefined && !(Number.isInteger(number) && number >= wholeFrom)) {
      return `Type a whole number from ${wholeFrom} up.`;
    }
    if (props.least !== undefined && number < props.least)
      return `Type a number from ${props.least} up.`;
    if (props.most !== undefined && number > props.most)
      return `Type a number up to ${props.most}.`;
    if (props.isErrorBound && isImpossible(number)) return describeImpossibleError(number);
    return props.faultOf?.(number) ?? void props.onChange(number);
  };
  return (
    <>
      <label htmlFor={id}>{label}</label>
      <LiveField
        id={id}
        className="short"
        inputMode="decimal"
        placeholder={blank}
        value={String(value ?? '')}
        apply={apply}
        hint={hint}
      />
    </>
  );
}
