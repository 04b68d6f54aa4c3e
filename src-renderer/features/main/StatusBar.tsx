import { baseName } from '@core/model/paths';
import { count, withThousandsSeparators } from '@core/model/phrases';
import type { Problem } from '@core/model/problem';
import { stepsTaken, stepsThat } from '@core/samples/steps/steps';
import { CircleCheck, FolderArchive, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { app } from '../../shell/app';
import { Button } from '../../ui/Button';
import { SetStatus } from '../../ui/SetStatus';
import { TaskStatus } from '../../ui/TaskStatus';
import { useProject, useWorkspace } from '../../ui/use-workspace';
import { isChangedSinceSaving } from '../../workspace/unsaved';

export function StatusBar({ problems }: { readonly problems: readonly Problem[] }): ReactElement {
  const files = useProject(({ files }) => files.length);
  const { samples } = useWorkspace(({ samples }) => samples.study);
  const panelOpen = useWorkspace(({ view }) => view.problemsShown);
  const filtering = useProject(({ steps }) => stepsTaken(stepsThat('setAside', steps)).length > 0);
  const home = useWorkspace(({ home }) => home);
  const unsaved = useWorkspace(isChangedSinceSaving);
  const corrected = samples.filter(({ offset }) => offset).length;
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
          {count(samples.length, 'sample')} in {count(files, 'file')}
          {filtering && ', peaks filtered'}
          {corrected > 0 && ', drift corrected'}
          {corrected > 0 &&
            corrected < samples.length &&
            ` in ${withThousandsSeparators(corrected)}`}
        </span>
      )}
      <Button
        look={`quiet small ${grave > 0 ? 'warning' : 'muted'}`}
        icon={grave > 0 ? TriangleAlert : problems.length > 0 ? Info : CircleCheck}
        title="Show or hide the problems"
        aria-expanded={panelOpen}
        onClick={() => app.view.showProblems(!panelOpen)}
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
