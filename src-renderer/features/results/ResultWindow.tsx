import { presentMatches, type Comparison } from '@core/matching/comparison';
import { count, withThousandsSeparators } from '@core/model/phrases';
import type { Problem } from '@core/model/problem';
import { fileIdsOf } from '@core/model/study';
import { sum } from 'd3-array';
import { FileText } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { app, THIS_WINDOW } from '../../shell/app';
import { Button } from '../../ui/Button';
import { Check } from '../../ui/Check';
import { ProblemList } from '../../ui/ProblemList';
import { ProblemsButton } from '../../ui/ProblemsButton';
import { TaskStatus } from '../../ui/TaskStatus';
import { later } from '../../ui/later';
import { useProbabilities } from '../../ui/use-probabilities';
import { useTitle } from '../../ui/use-title';
import { useProject, useWorkspace } from '../../ui/use-workspace';
import type { ShownResult } from '../../workspace/state';
import { DetailView } from './DetailView';
import { ResultBanner } from './ResultBanner';
import { ToleranceField } from './ToleranceField';
import './results.css';

const OverviewView = later(() => import('./OverviewView'), 'OverviewView');

/** A result of some of the samples leaves the other files' problems to the main window and the report. */
function problemsOfComparedFiles({ study, results, problems }: Comparison): readonly Problem[] {
  if (results.length === study.samples.length) return problems;
  const fileIds = new Set(
    results.flatMap(({ sample }) => fileIdsOf(study, study.samples[sample]!)),
  );
  return problems.filter(({ fileId }) => fileId === undefined || fileIds.has(fileId));
}

/** A result in one true sentence. */
function headlineOf(comparison: Comparison): string {
  const { results } = comparison;
  const matched = results.filter(({ matches }) =>
    matches.some(({ kind }) => kind === 'full'),
  ).length;
  const standing = comparison.decisions?.size
    ? results.filter((result) => presentMatches(comparison, result).length > 0).length
    : matched;
  const reviewed =
    standing === matched ? '' : ` (${withThousandsSeparators(standing)} after your review)`;
  if (results.length === 1) return `The sample has ${matched ? 'a' : 'no'} full match${reviewed}`;
  return `${withThousandsSeparators(matched)} of ${count(results.length, 'sample')} ${matched === 1 ? 'has' : 'have'} a full match${reviewed}`;
}

function ResultViews({ shown: given }: { readonly shown: ShownResult }): ReactElement {
  const comparison = useProbabilities(given.result.comparison);
  const shown = useMemo(
    () => ({ ...given, result: { ...given.result, comparison } }),
    [given, comparison],
  );
  const problems = useMemo(() => problemsOfComparedFiles(comparison), [comparison]);
  const [overview, setOverview] = useState(false);
  const hasSamples = useProject(({ files }) => files.length > 0);
  // `shown.spec` lags until the result has been worked out again, and the tolerance field must not.
  const latestSpec =
    useProject(({ comparisons }) => comparisons.find(({ id }) => id === shown.spec.id)) ??
    shown.spec;

  const grave = problems.filter(({ severity }) => severity !== 'notice').length;
  const [showProblems, setShowProblems] = useState(grave > 0);
  const headline = useMemo(() => headlineOf(comparison), [comparison]);
  useEffect(() => {
    const save = (): void =>
      void app.results.exportResult(
        shown.window,
        overview ? 'overview' : 'text',
        overview ? 'resultTable' : 'text',
      );
    window.addEventListener('save-result', save);
    return () => window.removeEventListener('save-result', save);
  }, [shown.window, overview]);
  const full = useMemo(
    () =>
      sum(comparison.results, ({ matches }) => sum(matches, ({ kind }) => Number(kind === 'full'))),
    [comparison],
  );
  const reviewed = sum(comparison.decisions?.values() ?? [], ({ size }) => size);
  const switcher = (
    <Check checked={overview} onChange={setOverview}>
      View overview
    </Check>
  );
  return (
    <div className="window">
      <ResultBanner shown={shown} />
      <header className="bar chrome fields">
        <h1>{headline}</h1>
        <Button
          look="quiet"
          title="The summary, the table, the review and the figures of all samples, in the main window"
          disabled={!hasSamples}
          onClick={() => app.view.showSpecies('summary')}
        >
          <span className="link">Summary</span>
        </Button>
        <span className="spacer" />
        <div className="row">
          <ToleranceField
            window={shown.window}
            inputs={latestSpec.inputs}
            own={latestSpec.tolerance}
          />
        </div>
        <Button
          icon={FileText}
          title="Save the inputs, settings, results and decisions as one page, with a methods paragraph"
          onClick={() => void app.results.exportResult(shown.window, 'report', 'report')}
        >
          Report…
        </Button>
      </header>
      <main className="fill">
        {overview ? (
          <OverviewView shown={shown} switcher={switcher} />
        ) : (
          <DetailView shown={shown} switcher={switcher} />
        )}
        {showProblems && (
          <section className="result-problems" aria-label="Problems" tabIndex={0}>
            <ProblemList problems={problems} />
          </section>
        )}
      </main>
      <footer className="status-bar">
        <span className="clipped">
          {count(comparison.results.length, 'sample')} against{' '}
          {count(comparison.set.units.length, 'unit')}, with{' '}
          {count(full, 'full match', 'full matches')} in all
          {reviewed > 0 && `; ${count(reviewed, 'decision')}`}
        </span>
        <span className="spacer" />
        <TaskStatus />
        {problems.length > 0 && (
          <ProblemsButton problems={problems} isOpen={showProblems} onToggle={setShowProblems} />
        )}
      </footer>
    </div>
  );
}

export function ResultWindow(): ReactElement | null {
  const shown = useWorkspace(({ results }) => results.find(({ window }) => window === THIS_WINDOW));
  useTitle(shown?.title ?? 'Results');
  return shown ? <ResultViews shown={shown} /> : null;
}
