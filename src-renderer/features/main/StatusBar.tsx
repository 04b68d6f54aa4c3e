import { baseName } from '@core/model/paths';
import { count } from '@core/model/phrases';
import type { Problem } from '@core/model/problem';
import { CircleCheck, FolderArchive, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { app } from '../../store/app';
import { Button } from '../../ui/Button';
import { SetStatus } from '../../ui/SetStatus';
import { TaskStatus } from '../../ui/TaskStatus';

export function StatusBar({ problems }: { readonly problems: readonly Problem[] }): ReactElement {
  const files = useStore(app.files.store, ({ files }) => files.length);
  const samples = useStore(app.study.store, ({ study }) => study.samples.length);
  const panelOpen = useStore(app.problems.store, ({ panelOpen }) => panelOpen);
  const filtering = useStore(app.studyOptions.store, ({ filters }) =>
    Object.values(filters).some((limit) => limit !== undefined),
  );
  const { home, unsaved } = useStore(app.project.store);
  const corrected = useStore(app.study.store, ({ study }) =>
    study.samples.some(({ offset }) => offset),
  );
  const grave = problems.filter(({ severity }) => severity !== 'notice').length;
  return (
    <footer className="status-bar">
      {home && (
        <span className="row clipped" title={home.path}>
          <FolderArchive aria-hidden />
          <span className="clipped">{baseName(home.path)}</span>
          {unsaved && <span className="warning">● Changed</span>}
        </span>
      )}
      <SetStatus />
      <span className="spacer" />
      <TaskStatus />
      {files > 0 && (
        <span className="muted">
          {count(samples, 'sample')} in {count(files, 'file')}
          {filtering && ', peaks filtered'}
          {corrected && ', drift corrected'}
        </span>
      )}
      <Button
        look={`quiet small ${grave > 0 ? 'warning' : 'muted'}`}
        icon={grave > 0 ? TriangleAlert : problems.length > 0 ? Info : CircleCheck}
        title="Show or hide the problems"
        aria-expanded={panelOpen}
        onClick={() => app.problems.showPanel(!panelOpen)}
      >
        {grave > 0
          ? count(grave, 'problem')
          : problems.length > 0
            ? count(problems.length, 'notice')
            : 'No problems'}
      </Button>
    </footer>
  );
}
