/** Numbers of up to three decimals and below this, either way, have their texts remembered. */
const REMEMBERED_BELOW = 32;

/** Makes a writer of numbers that remembers the small, round ones, which recur throughout a long table. */
export function remembering(textOf: (value: number) => string): (value: number) => string {
  let texts: (string | undefined)[] | undefined;
  return (value) => {
    const thousandths = Math.round(value * 1000);
    if (thousandths / 1000 !== value || Math.abs(value) >= REMEMBERED_BELOW) return textOf(value);
    texts ??= new Array<undefined>(2 * REMEMBERED_BELOW * 1000).fill(undefined);
    return (texts[(thousandths + REMEMBERED_BELOW * 1000) | 0] ??= textOf(value));
  };
}
