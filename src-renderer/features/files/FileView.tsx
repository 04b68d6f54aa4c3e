import type { Problem } from '@core/model/problem';
import type { ProjectFile } from '@core/project/project';
import type { ReactElement } from 'react';
import { app } from '../../shell/app';
import { Button } from '../../ui/Button';
import { ProblemList } from '../../ui/ProblemList';
import { useWorkspace } from '../../ui/use-workspace';
import { MappedFile } from './MappedFile';

interface FileViewProps {
  readonly file: ProjectFile;
  readonly problems: readonly Problem[];
}

/** The tab of a sample file: its problems, and its peaks once they are mapped. */
export function FileView({ file, problems }: FileViewProps): ReactElement {
  const state = useWorkspace(({ samples }) => samples);
  const position = state.sources.findIndex(({ id }) => id === file.id);
  // With no value sets every row lacks one, and the offer above the tabs says so already.
  const hushed = state.options.valueSets.length === 0 ? 'no-value-set' : undefined;
  const own = problems.filter(
    ({ fileId, severity, code }) =>
      (fileId === file.id ||
        (fileId === undefined && ['near-name', 'unknown-value-set'].includes(code))) &&
      severity !== 'notice' &&
      code !== hushed,
  );
  return (
    <div className="fill" role="tabpanel" aria-label={file.name}>
      {own.length > 0 && (
        <div className="file-problems">
          <ProblemList problems={own} active placeless />
        </div>
      )}
      {state.unreadable.has(file.id) ? (
        <div className="empty">
          This file gives no peaks as things stand, and is left out of comparisons.
          <Button onClick={() => void app.files.chooseColumns(file.id)}>Choose its columns…</Button>
        </div>
      ) : (
        position >= 0 && <MappedFile key={file.id} state={state} position={position} />
      )}
    </div>
  );
}
