import type { Result } from '@core/outputs/results/result';
import { entriesWithout, entryKey, type ResultEntry } from '@core/outputs/results/result-text';
import type { ComparisonSpec } from '@core/project/project';
import type { ShownResult } from './state';

/** The block to show after a result has changed: one that came back, else the same place or sample. */
function placeAfterChange(
  before: ShownResult,
  { comparison, deleted }: Result,
  entries: readonly ResultEntry[],
): number {
  const restored = before.result.deleted.findLast((key) => !deleted.includes(key));
  if (restored !== undefined)
    return entries.findIndex((entry) => entryKey(comparison, entry) === restored);
  if (comparison.index === before.result.comparison.index)
    return Math.min(before.at, entries.length - 1);
  return entries.findIndex(({ sample }) => sample === before.entries[before.at]?.sample);
}

/** A result in a new window. */
export function inNewWindow(
  spec: ComparisonSpec,
  result: Result,
  number: number,
  window: string,
): ShownResult {
  return {
    spec,
    result,
    window,
    title: `Results ${number}: ${spec.subject}`,
    entries: entriesWithout(result.comparison, result.deleted),
    at: 0,
  };
}

/** A result in the window that showed its earlier state. */
export function inSameWindow(
  spec: ComparisonSpec,
  result: Result,
  before: ShownResult,
): ShownResult {
  const isSameText =
    result.deleted === before.result.deleted &&
    result.comparison.results === before.result.comparison.results;
  if (isSameText) return { ...before, spec, result };
  const entries = entriesWithout(result.comparison, result.deleted);
  return {
    ...before,
    spec,
    result,
    entries,
    at: Math.max(0, placeAfterChange(before, result, entries)),
  };
}
