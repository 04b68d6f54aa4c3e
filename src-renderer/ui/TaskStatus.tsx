import type { ReactElement } from 'react';
import { Button } from './Button';
import { useWorkspace } from './use-workspace';

/** The running task with its Cancel button, else what was done last. For a status bar. */
export function TaskStatus(): ReactElement {
  const task = useWorkspace(({ tasks }) => tasks.at(-1));
  const announcement = useWorkspace(({ announcement }) => announcement);
  return (
    <div className="row clipped" role="status">
      <span className="clipped">{task ? `${task.label}…` : announcement}</span>
      {task && (
        <>
          <progress value={task.progress} aria-label={task.label} />
          {task.cancel && (
            <Button look="small" onClick={task.cancel}>
              Cancel
            </Button>
          )}
        </>
      )}
    </div>
  );
}
