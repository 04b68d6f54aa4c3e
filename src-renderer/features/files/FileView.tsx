import type { Problem } from '@core/model/problem';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { app } from '../../store/app';
import type { OpenFile } from '../../store/files';
import { Button } from '../../ui/Button';
import { ProblemList } from '../../ui/ProblemList';
import { MappedFile } from './MappedFile';

interface FileViewProps {
  readonly file: OpenFile;
  readonly problems: readonly Problem[];
}

/** The tab of a sample file: its problems, and its peaks once they are mapped. */
export function FileView({ file, problems }: FileViewProps): ReactElement {
  const state = useStore(app.study.store);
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
      {file.failure ? (
        <div className="empty">
          This file gives no peaks as things stand, and is left out of comparisons.
          <Button onClick={() => void app.rereading.chooseColumns(file)}>
            Choose its columns…
          </Button>
        </div>
      ) : (
        position >= 0 && <MappedFile key={file.id} state={state} position={position} />
      )}
    </div>
  );
}
