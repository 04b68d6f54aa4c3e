import type { ReviewItem } from '@core/analyses/evidence/review-list';
import { decisionOf, type Comparison } from '@core/matching/comparison';
import { ruleOf } from '@core/matching/match-settings';
import type { Decision } from '@core/model/decision';
import { count, withThousandsSeparators } from '@core/model/phrases';
import type { GridApi } from 'ag-grid-community';
import { Download, ThumbsDown, ThumbsUp } from 'lucide-react';
import {
  useCallback,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { app } from '../../shell/app';
import { Button } from '../../ui/Button';
import { Segments } from '../../ui/Segments';
import { useJob } from '../../ui/use-job';
import { MatchPicture } from '../results/MatchPicture';
import { ReviewGrid } from './ReviewGrid';

const SHOWN = { doubtful: 'Doubtful', full: 'All full matches', all: 'With partial ones' };

const VERDICT_KEYS = new Map<string, Decision['verdict']>([
  ['a', 'accepted'],
  ['r', 'rejected'],
]);

/** Steps through the doubtful matches, to accept or reject each with a reason. */
export function ReviewView({
  comparison,
  window,
}: {
  readonly comparison: Comparison;
  readonly window: string;
}): ReactElement {
  const { study, set, results } = comparison;
  // A decision changes the comparison but not its results, and must not rebuild the list under the user.
  const [listed, setListed] = useState(comparison);
  if (listed.results !== results) setListed(comparison);
  const { value: all } = useJob(
    useCallback((signal: AbortSignal) => app.run('reviewList', [listed], { signal }), [listed]),
  );
  const [shown, setShown] = useState<keyof typeof SHOWN>(
    ruleOf(comparison.settings).finds === 'individuals' ? 'all' : 'doubtful',
  );
  const items = useMemo(
    () =>
      (all ?? []).filter(
        ({ match, flags, sample }) =>
          shown === 'all' ||
          decisionOf(listed, sample, match.unit) !== undefined ||
          (match.kind === 'full' && (shown === 'full' || flags.length > 0)),
      ),
    [all, shown, listed],
  );
  const [focused, setFocused] = useState<ReviewItem>();
  const item = focused && items.includes(focused) ? focused : items[0];
  const [pending, setPending] = useState<{
    item: ReviewItem;
    verdict: Decision['verdict'];
    reason: string;
    /** The decision that Cancel goes back to. */
    before?: Decision;
  }>();
  const grid = useRef<GridApi<ReviewItem>>(undefined);
  const decision = item && decisionOf(comparison, item.sample, item.match.unit);
  const open = items.filter(
    ({ sample, match }) => !decisionOf(comparison, sample, match.unit),
  ).length;

  const decide = (verdict?: Decision['verdict'], reason?: string): void =>
    app.results.decide(study.samples[item!.sample]!, set.units[item!.match.unit]!, verdict, reason);
  const begin = (verdict: Decision['verdict']): void =>
    item && setPending({ item, verdict, reason: decision?.reason ?? '', before: decision });
  // What is typed is in the project at once, so that no save or click elsewhere can miss it.
  const typeReason = (reason: string): void => {
    setPending({ ...pending!, reason });
    decide(pending!.verdict, reason.trim());
  };
  const leave = (step: number): void => {
    const api = grid.current!;
    const row = Math.min(
      (api.getSelectedNodes()[0]?.rowIndex ?? 0) + step,
      api.getDisplayedRowCount() - 1,
    );
    setPending(undefined);
    app.history.endUndoStep();
    api.ensureIndexVisible(row);
    api.setFocusedCell(row, api.getAllDisplayedColumns()[0]!);
  };
  const cancel = (): void => {
    if (decision !== pending!.before) decide(pending!.before?.verdict, pending!.before?.reason);
    leave(0);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const verdict = VERDICT_KEYS.get(event.key.toLowerCase());
    if (
      !verdict ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (event.target as Element).matches('input, select')
    )
      return;
    event.preventDefault();
    begin(verdict);
  };

  return (
    <div className="fill" onKeyDown={onKeyDown}>
      <div className="bar" role="toolbar" aria-label="Review">
        <Segments label="Matches to list" choices={SHOWN} value={shown} onChange={setShown} />
        <span className="spacer" role="status">
          {all
            ? `${count(items.length, 'match', 'matches')}, ${withThousandsSeparators(open)} undecided`
            : 'Weighing the evidence…'}
        </span>
        <Button
          icon={Download}
          onClick={() => void app.results.exportResult(window, 'matches', 'table')}
        >
          Save all matches…
        </Button>
      </div>
      {item ? (
        <>
          <div className="review-list">
            <ReviewGrid
              comparison={comparison}
              items={items}
              onReady={(api) => (grid.current = api)}
              onFocus={setFocused}
            />
          </div>
          {pending?.item === item ? (
            <form
              className="bar chrome"
              onSubmit={(event) => {
                event.preventDefault();
                decide(pending.verdict, pending.reason.trim());
                leave(1);
              }}
            >
              <label htmlFor="reason">Why is it {pending.verdict}?</label>
              <input
                id="reason"
                type="text"
                className="spacer"
                autoFocus
                value={pending.reason}
                onChange={({ target }) => typeReason(target.value)}
                onKeyDown={({ key }) => key === 'Escape' && cancel()}
              />
              <Button type="submit" look="primary">
                Save and go on
              </Button>
              <Button onClick={cancel}>Cancel</Button>
            </form>
          ) : (
            <div className="bar chrome">
              <Button icon={ThumbsUp} onClick={() => begin('accepted')}>
                Accept (A)
              </Button>
              <Button icon={ThumbsDown} onClick={() => begin('rejected')}>
                Reject (R)
              </Button>
              <span className="spacer clipped">
                {decision ? (
                  <>
                    <strong>{decision.verdict}</strong> {decision.reason}
                  </>
                ) : (
                  <span className="muted">↑ and ↓ step through the list.</span>
                )}
              </span>
              {decision && (
                <Button look="quiet" onClick={() => decide()}>
                  Take the decision back
                </Button>
              )}
            </div>
          )}
          <MatchPicture comparison={comparison} entry={item} />
        </>
      ) : (
        all && (
          <p className="empty">
            {shown === 'doubtful'
              ? 'No full match is flagged as doubtful.'
              : 'There are no such matches.'}
          </p>
        )
      )}
    </div>
  );
}
