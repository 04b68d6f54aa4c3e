/** The first position in a sorted stretch whose value is at least `value`; `to` where none is. */
export function firstAtLeast(
  sorted: Float64Array,
  value: number,
  from: number,
  to: number,
): number {
  // The comparison is used as a number, because a branch on it would be mispredicted half the time.
  for (let left = to - from; left > 0; left >>= 1)
    from += Number(sorted[from + (left >> 1)]! < value) * ((left + 1) >> 1);
  return from;
}

/** The position of the peak nearest to a size in a sorted stretch, the smaller on a tie; or -1. */
export function nearestPeak(sizes: Float64Array, size: number, from: number, to: number): number {
  if (from === to) return -1;
  const above = firstAtLeast(sizes, size, from, to);
  if (above === from) return above;
  return above < to && sizes[above]! - size < size - sizes[above - 1]! - 1e-10 ? above : above - 1;
}

/** How far a size is from the nearest in a sorted stretch; Infinity where that is empty. */
export function distanceToNearest(
  sizes: Float64Array,
  size: number,
  from: number,
  to: number,
): number {
  const above = firstAtLeast(sizes, size, from, to);
  return Math.min(
    above < to ? sizes[above]! - size : Infinity,
    above > from ? size - sizes[above - 1]! : Infinity,
  );
}

/** Ascending sizes with a table of where equal steps of size begin, which spares most of each search. */
export class SizeRanks {
  private readonly smallest: number;
  private readonly stepsPerBp: number;
  private readonly firstOfStep: Uint32Array;

  constructor(private readonly sizes: Float64Array) {
    this.smallest = sizes[0] ?? 0;
    this.stepsPerBp = sizes.length / ((sizes.at(-1) ?? 0) - this.smallest + 1);
    this.firstOfStep = new Uint32Array(sizes.length + 2);
    for (let at = 0; at < sizes.length; at++) this.firstOfStep[this.stepOf(sizes[at]!) + 1]!++;
    for (let step = 1; step < this.firstOfStep.length; step++)
      this.firstOfStep[step]! += this.firstOfStep[step - 1]!;
  }

  /** How many of the sizes are below this one. */
  below(size: number): number {
    const step = this.stepOf(size);
    return firstAtLeast(this.sizes, size, this.firstOfStep[step]!, this.firstOfStep[step + 1]!);
  }

  private stepOf(size: number): number {
    return Math.max(0, Math.min(this.sizes.length, (size - this.smallest) * this.stepsPerBp)) | 0;
  }
}
