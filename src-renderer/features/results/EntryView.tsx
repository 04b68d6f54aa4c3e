import type { Comparison } from '@core/matching/comparison';
import { resultLines, type ResultEntry, type TextPart } from '@core/outputs/results/result-text';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { MatchPicture } from './MatchPicture';

interface EntryViewProps {
  readonly comparison: Comparison;
  readonly entry: ResultEntry;
  readonly parts: readonly TextPart[];
  /** Shown under the text. */
  readonly children?: ReactNode;
}

/** One result's text beside its picture. */
export function EntryView({ comparison, entry, parts, children }: EntryViewProps): ReactElement {
  const linesOf = useMemo(() => resultLines(comparison, parts), [comparison, parts]);
  return (
    <div className="split">
      <div className="result-text">
        <pre role="region" aria-label="Result text" tabIndex={0}>
          {linesOf(entry).join('\n')}
        </pre>
        {children}
      </div>
      <MatchPicture comparison={comparison} entry={entry} />
    </div>
  );
}
