import { count } from '@core/model/phrases';
import { Library } from 'lucide-react';
import type { ReactElement } from 'react';
import { isSetUnsaved, originOfSet } from '../workspace/unsaved';
import { useProject, useWorkspace } from './use-workspace';

/** The active set's name, size and state. For a status bar. */
export function SetStatus(): ReactElement {
  const active = useProject(({ reference }) => reference);
  const path = useWorkspace((state) => originOfSet(state).home?.path);
  const isUnsaved = useWorkspace(isSetUnsaved);
  if (!active) return <span className="muted">No reference set</span>;
  const { set, typed } = active;
  const invalid = typed.filter(({ error }) => error).length;
  return (
    <span className="row clipped" title={path}>
      <Library aria-hidden />
      <span className="clipped">{active.name}</span>
      <span className="muted">{count(set.units.length, 'unit')}</span>
      {isUnsaved && <span className="warning">● Unsaved changes</span>}
      {invalid > 0 && <span className="error">{count(invalid, 'invalid field')}</span>}
    </span>
  );
}
