declare module 'talisman/metrics/damerau-levenshtein.js' {
  /** The edit distance of two texts, or Infinity where it is over `most`. */
  export function limited(most: number, a: string, b: string): number;
}
