import { quoted } from './phrases';
import { fieldError, PLAIN_NUMBER, plainNumber, type Parsed } from './typed-field';

// `120,305` passes as two sizes. `120,5`, `120,85` and `1,200` could each be one.
const DOUBTFUL_COMMA = /(?<![\d.])(?:\d+,\d{1,2}(?![\d.])|\d[, \u00a0\u202f]\d{3}(?!\d))/;

function questionComma(text: string, { 0: found, index }: RegExpExecArray): Parsed<never> {
  const [left, right] = found.split(/\D/) as [string, string];
  const asOne = right.length === 3 ? left + right : `${left}.${right}`;
  const replaced = (by: string): string =>
    text.slice(0, index) + by + text.slice(index + found.length);
  return {
    ...fieldError(
      `Is ${found} one size or two? Write ${asOne} for one, or ${left}, ${right} for two.`,
      index,
      found.length,
    ),
    choices: [
      { label: `One size: ${asOne}`, text: replaced(asOne) },
      { label: `Two sizes: ${left} and ${right}`, text: replaced(`${left}, ${right}`) },
    ],
  };
}

/** Reads sizes separated by commas, semicolons, spaces or line breaks. */
export function parseSizes(text: string): Parsed<number[]> {
  const doubtful = DOUBTFUL_COMMA.exec(text);
  if (doubtful) return questionComma(text, doubtful);
  const sizes: number[] = [];
  for (const { 0: word, index } of text.matchAll(/[^\s,;]+/g)) {
    const size = PLAIN_NUMBER.test(word) ? Number(word) : NaN;
    if (!(size > 0 && size < Infinity)) {
      const message = `${quoted(word)} is not a size. Write numbers above 0, such as 120.5, 305.`;
      return fieldError(message, index, word.length);
    }
    sizes.push(size);
  }
  return { ok: true, value: sizes };
}

/** Sizes as the text that `parseSizes` reads. */
export function formatSizes(sizes: readonly number[]): string {
  return sizes.map(plainNumber).join(', ');
}

/** Rounds to 9 decimals, which removes floating-point noise from a difference or a score. */
export function withoutFloatNoise(value: number): number {
  return Math.round(value * 1e9) / 1e9;
}

/** Rounds a size to the two decimals that sizing software writes. */
export function hundredths(size: number): number {
  return Math.round(size * 100) / 100;
}

/** Added to a bound, so that sizes compare as the decimals that were written. */
export const DECIMAL_SLACK = 5e-10;
