import { count } from '@core/model/phrases';
import { ALL_PARTS } from '@core/outputs/results/result-text';
import { FileText, Info, TriangleAlert } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { app, THIS_WINDOW } from '../../store/app';
import type { Result } from '../../store/results';
import { Button } from '../../ui/Button';
import { Check } from '../../ui/Check';
import { ProblemList } from '../../ui/ProblemList';
import { Segments } from '../../ui/Segments';
import { TaskStatus } from '../../ui/TaskStatus';
import { later } from '../../ui/later';
import { useTitle } from '../../ui/use-title';
import { DetailView } from './DetailView';
import { FiguresView } from './FiguresView';
import { OutdatedBanner } from './OutdatedBanner';
import { ToleranceField } from './ToleranceField';
import './results.css';

const OverviewView = later(() => import('./OverviewView'), 'OverviewView');
const PresenceView = later(() => import('./PresenceView'), 'PresenceView');

const ReviewView = later(() => import('../review/ReviewView'), 'ReviewView');
const MissingView = later(() => import('../review/MissingView'), 'MissingView');

const VIEWS = {
  matches: 'Matches',
  review: 'Review',
  presence: 'Presence',
  figures: 'Figures',
};

function ResultViews({ result }: { readonly result: Result }): ReactElement {
  const { comparison } = result;
  const [view, setView] = useState<keyof typeof VIEWS | 'missing'>('matches');
  const [overview, setOverview] = useState(false);
  const [parts, setParts] = useState(ALL_PARTS);
  const grave = comparison.problems.filter(({ severity }) => severity !== 'notice').length;
  const [showProblems, setShowProblems] = useState(grave > 0);
  const full = useMemo(
    () =>
      comparison.results.reduce(
        (sum, { matches }) =>
          matches.reduce((full, { kind }) => full + Number(kind === 'full'), sum),
        0,
      ),
    [comparison],
  );
  const reviewed = [...(comparison.decisions?.values() ?? [])].reduce(
    (sum, { size }) => sum + size,
    0,
  );
  const switcher = (
    <Check checked={overview} onChange={setOverview}>
      View overview
    </Check>
  );
  return (
    <div className="window">
      <OutdatedBanner result={result} />
      <header className="bar chrome fields">
        <Segments<typeof view>
          label="View"
          choices={
            comparison.settings.rule === 'identity' ? VIEWS : { ...VIEWS, missing: 'Unexplained' }
          }
          value={view}
          onChange={setView}
        />
        <span className="spacer" />
        <div className="row">
          <ToleranceField result={result} />
        </div>
        <Button
          icon={FileText}
          title="Save the inputs, settings, results and decisions as one page, with a methods paragraph"
          onClick={() => void app.review.saveReport(result)}
        >
          Report…
        </Button>
      </header>
      <main className="fill">
        {view === 'review' ? (
          <ReviewView comparison={comparison} />
        ) : view === 'missing' ? (
          <MissingView comparison={comparison} />
        ) : view === 'presence' ? (
          <PresenceView comparison={comparison} />
        ) : view === 'figures' ? (
          <FiguresView comparison={comparison} />
        ) : overview ? (
          <OverviewView result={result} parts={parts} switcher={switcher} />
        ) : (
          <DetailView result={result} parts={parts} onParts={setParts} switcher={switcher} />
        )}
        {showProblems && (
          <section className="result-problems" aria-label="Problems" tabIndex={0}>
            <ProblemList problems={comparison.problems} />
          </section>
        )}
      </main>
      <footer className="status-bar">
        <span className="clipped">
          {count(full, 'full match', 'full matches')} in{' '}
          {count(comparison.results.length, 'sample')}, against{' '}
          {count(comparison.set.units.length, 'unit')}
          {reviewed > 0 && `; ${count(reviewed, 'decision')}`}
        </span>
        <span className="spacer" />
        <TaskStatus />
        {comparison.problems.length > 0 && (
          <Button
            look={`quiet small ${grave > 0 ? 'warning' : 'muted'}`}
            icon={grave > 0 ? TriangleAlert : Info}
            aria-expanded={showProblems}
            onClick={() => setShowProblems(!showProblems)}
          >
            {grave > 0 ? count(grave, 'problem') : count(comparison.problems.length, 'notice')}
          </Button>
        )}
      </footer>
    </div>
  );
}

export function ResultWindow(): ReactElement | null {
  const result = useStore(app.results.store, ({ results }) =>
    results.find(({ window }) => window === THIS_WINDOW),
  );
  useTitle(result?.title ?? 'Results');
  return result ? <ResultViews result={result} /> : null;
}
