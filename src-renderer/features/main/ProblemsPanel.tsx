import type { Problem } from '@core/model/problem';
import { setAsideRows } from '@core/outputs/samples/peak-rows';
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { app } from '../../store/app';
import { Button } from '../../ui/Button';
import { ProblemList } from '../../ui/ProblemList';

async function saveSetAside(): Promise<void> {
  const state = await app.study.current();
  await app.saving.saveTable(
    'rows-set-aside.csv',
    setAsideRows(state.sources.map(app.study.sourceOf), state),
  );
}

export function ProblemsPanel({
  problems,
}: {
  readonly problems: readonly Problem[];
}): ReactElement {
  const anyNoted = useStore(app.problems.store, ({ noted }) => noted.length > 0);
  const anyFile = useStore(app.files.store, ({ files }) => files.length > 0);
  return (
    <section className="problems-panel" aria-label="Problems">
      <div className="bar chrome">
        <h2 className="spacer">Problems</h2>
        {anyNoted && (
          <Button look="quiet small" onClick={app.problems.clear}>
            Forget files that did not open
          </Button>
        )}
        <Button look="quiet small" disabled={!anyFile} onClick={() => void saveSetAside()}>
          Save the rows set aside…
        </Button>
        <Button
          look="quiet small"
          icon={X}
          aria-label="Hide the problems"
          onClick={() => app.problems.showPanel(false)}
        />
      </div>
      <div className="fill" tabIndex={0}>
        {problems.length > 0 ? (
          <ProblemList problems={problems} active />
        ) : (
          <p className="empty">No problems.</p>
        )}
      </div>
    </section>
  );
}
